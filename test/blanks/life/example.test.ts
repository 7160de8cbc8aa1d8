import { Result } from "../../../src/analysis/result";
import { Unavailable } from "../../../src/engine/value";
import { exampleCompany } from "../../../src/intake/examples";
import { resolveVersion } from "../../../src/versions/resolve";

const exampleIn = (year: number) => exampleCompany(resolveVersion(`life-${year}`));

test.each([2020, 2021, 2022, 2023, 2024, 2025])("the example calculates in life-%i", (year) => {
  const result = new Result(exampleIn(year));
  const keys = [...result.model.cells.keys(), ...result.model.checks.map((check) => check.key)];
  expect(keys.filter((key) => result.outcome(key) instanceof Unavailable)).toEqual([]);
  expect(result.warnings()).toEqual([expect.stringContaining("otherAssets.residualComponent")]);
  expect(result.outcome("level")).toBe("None");
});

test("the earlier years' example is the same company without its mortality categories", () => {
  const isCategory = (key: string) => /^mortality\.(flexible|term|groupShort)/.test(key);
  const later = [...exampleIn(2022).inputs].filter(([key]) => !isCategory(key));
  expect([...exampleIn(2021).inputs]).toEqual(later);
});
