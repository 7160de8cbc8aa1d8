import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isStale, SOURCES } from "../../tools/staleBuild";

let root: string;
const dateAs = (name: string, seconds: number) => utimesSync(join(root, name), seconds, seconds);

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "rbc-build-"));
  for (const name of [...SOURCES, "dist"]) mkdirSync(join(root, name), { recursive: true });
  for (const name of ["src/page.ts", "dist/functions.js"]) writeFileSync(join(root, name), "");
  for (const name of [...SOURCES, "src/page.ts"]) dateAs(name, 100);
  dateAs("dist/functions.js", 200);
});
afterEach(() => rmSync(root, { recursive: true }));

test("a file built after its sources is fresh, and a missing one is stale", () => {
  expect(isStale("functions.js", root)).toBe(false);
  expect(isStale("taskpane.js", root)).toBe(true);
});

test("a changed source makes it stale", () => {
  dateAs("src/page.ts", 300);
  expect(isStale("functions.js", root)).toBe(true);
});

test("so does a deleted source", () => {
  rmSync(join(root, "src/page.ts"));
  expect(isStale("functions.js", root)).toBe(true);
});
