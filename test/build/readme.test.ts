import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { modelOf } from "../../src/versions/model";
import { resolveVersion } from "../../src/versions/resolve";

const ROOT = join(__dirname, "../..");
const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));
const textOf = (page: string) => readFileSync(join(ROOT, page), "utf8");

test.each(["health", "life", "pc"])(
  "the README counts the unverified factors of %s-2025 rightly",
  (formula) => {
    const { factors, version } = modelOf(resolveVersion(`${formula}-2025`));
    const unverified = [...factors.values()].filter(
      ({ grade, value }) => grade === "unverified" && value !== undefined,
    );
    expect(textOf("README.md").replace(/\s+/g, " ")).toContain(
      `${unverified.length} of ${factors.size} in ${version.formula.title}`,
    );
  },
);

test("every link in the manual leads to a page, and to a heading on it", () => {
  const anchorsOf = (page: string) =>
    [...textOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replace(/ /g, "-"),
    );
  const broken = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file === "" ? page : join(dirname(page), file);
      return existsSync(join(ROOT, target)) && (anchor === "" || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
