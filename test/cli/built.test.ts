import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { distFile } from "../support/dist";
import { EXAMPLE, scratchFolder } from "./support";

const COMMAND = distFile("cli/rbc.js");
const file = scratchFolder();
const rbc = (args: string[], input = "") =>
  spawnSync(process.execPath, [COMMAND, ...args], { input, encoding: "utf8" });

test("writes the example's workbook and prints its result", () => {
  const { status, stdout } = rbc(["workbook", "health-2025", EXAMPLE, "-o", file("health.xlsx")]);
  expect([status, existsSync(file("health.xlsx"))]).toEqual([0, true]);
  expect(stdout).toMatch(/Authorized Control Level RBC +[\d,]+\n/);
});

test("exits 1 on a user's mistake, with no stack trace", () => {
  expect(rbc(["calc", "health-2025", "-"], "h1,lots")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^Error: standard input, row 1, cell B1 .*\n$/),
  });
});

test("ends quietly when its reader closes the pipe", async () => {
  const child = spawn(process.execPath, [COMMAND, "template", "health-2025"]);
  child.stdout.destroy();
  let errors = "";
  child.stderr.on("data", (chunk) => (errors += chunk));
  const [code] = await once(child, "close");
  expect([code, errors]).toEqual([0, ""]);
});
