import { calculateCompany } from "../../support/calculate";

const m = 1_000_000;
const COLUMNS = [1, 2, 3, 4, 5];

function page(cells: Record<string, number | string>, others = {}) {
  const inputs = Object.fromEntries(Object.entries(cells).map(([cell, value]) => [`XR012 ${cell}`, value]));
  const company = calculateCompany("health-2020", { ...inputs, ...others });
  const at = (cell: string) => company.number(`XR012 ${cell}`);
  return { company, at, across: (line: number) => COLUMNS.map((column) => at(`L${line} C${column}`)) };
}

test("every line of the comprehensive column, by hand", () => {
  const { company, at } = page(
    {
      "L1 C1": 30 * m,
      "L2 C1": 12 * m,
      "L3 C1": 9 * m,
      "L4 C1": 1 * m,
      "L5 C1": 2 * m,
      "L7 C1": 43 * m,
      "L8 C1": 2 * m,
      "L10 C1": 1 * m,
      "L17 C1": 300_000,
    },
    { "managedCare.contractualFees": 40 * m },
  );
  const expected = {
    6: 50 * m,
    9: 41 * m,
    11: 40 * m,
    12: 0.8,
    13: 0.12,
    14: 4.8 * m,
    15: 0.85,
    16: 4_080_000,
    18: 600_000,
    19: 600_000,
    20: 600_000,
    21: 4_080_000,
  };
  expect(Object.fromEntries(Object.keys(expected).map((line) => [line, at(`L${line} C1`)]))).toEqual(
    expected,
  );
  // The pass-through premium is charged 2% on its own line.
  expect(company.number("h2")).toBe(4_080_000 + 40_000);
});

test("each column has its own tiers, discount and cap", () => {
  const everyColumn = (line, value) =>
    Object.fromEntries(COLUMNS.map((column) => [`L${line} C${column}`, value]));
  const { at, across } = page(
    { ...everyColumn(1, 50 * m), ...everyColumn(7, 50 * m), "L1 C6": 1 * m },
    { "managedCare.discountFactor.medical": 0.8, "managedCare.discountFactor.partD": 0.5 },
  );
  expect(across(14)).toEqual([6_000_000, 3_464_000, 3_932_000, 10_050_000, 6_500_000]);
  expect(across(15)).toEqual([0.8, 0.8, 0.8, 0.5, 1]);
  expect(across(18)).toEqual([1_500_000, 50_000, 50_000, 150_000, 50_000]);
  expect(at("L21 C6")).toBe(130_000);
  expect(at("L21 C7")).toBe(4_800_000 + 2_771_200 + 3_145_600 + 5_025_000 + 6_500_000 + 130_000);
});

test("alternate charges are netted from left to right", () => {
  const { across } = page({
    "L17 C1": 10_000,
    "L17 C2": 5000,
    "L17 C3": 20_000,
    "L17 C4": 10_000,
    "L17 C5": 20_000,
  });
  expect(across(18)).toEqual([20_000, 10_000, 40_000, 60_000, 40_000]);
  expect(across(19)).toEqual([20_000, 20_000, 40_000, 60_000, 60_000]);
  expect(across(20)).toEqual([20_000, 0, 20_000, 20_000, 0]);
});

test("Part D bears only its excess over dental", () => {
  expect(page({ "L17 C3": 9_999_999, "L17 C4": 9_999_999 }).across(20)).toEqual([0, 0, 50_000, 100_000, 0]);
});

test.each([
  ["negative revenue", -m, m, 0],
  ["negative claims", m, -m, 0],
  ["both negative", -m, -m, 0],
  ["a claims ratio of 200%", m, 2 * m, 300_000],
])("the factor charge with %s", (_, revenue, claims, charge) => {
  expect(page({ "L1 C1": revenue, "L7 C1": claims }).at("L14 C1")).toBe(charge);
});

test("negative non-health revenue gives no credit", () => {
  expect(page({ "L1 C6": -m }).at("L21 C7")).toBe(0);
});

test.each([
  [0, 1_500_000],
  ["zero", 0],
  [100_000, 200_000],
])("a retained risk of %p beside revenue is charged %p", (retained, charge) => {
  expect(page({ "L1 C1": m, "L17 C1": retained }).at("L18 C1")).toBe(charge);
});
