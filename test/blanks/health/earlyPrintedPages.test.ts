import { calculateCompany } from "../../support/calculate";

// Transcribed from the exhibits of the interim report of the Academy's HORBC Asset Codification Work Group,
// December 2000.

function numberedLines(version: string, pageKey: string) {
  const { model } = calculateCompany(version).result;
  const [table] = model.pages.find(({ key }) => key === pageKey).tables;
  return table.lines.filter((line) => line.number !== undefined);
}

// Each line's number, its caption, and the line that it is taken from.
const COVARIANCE: [number, string, string?][] = [
  [1, "Off-Balance Sheet Items", "MR005 L4"],
  [2, "Directly Owned Insurer Subject to RBC", "MR003 L1"],
  [3, "Indirectly Owned Insurer Subject to RBC", "MR003 L2"],
  [4, "Directly Owned MCO Subject to RBC", "MR003 L3"],
  [5, "Indirectly Owned MCO Subject to RBC", "MR003 L4"],
  [6, "Directly Owned Alien Insurer", "MR003 L7"],
  [7, "Indirectly Owned Alien Insurers", "MR003 L8"],
  [8, "Total H0"],
  [9, "Unaffiliated Common Stock", "MR007 L13"],
  [10, "Holding Company Excess of Subsidiaries", "MR003 L6"],
  [11, "Other Affiliates", "MR003 L10"],
  [12, "Subtotal H1cs"],
  [13, "Investment Subsidiary", "MR003 L5"],
  [14, "Investment in Parent", "MR003 L9"],
  [15, "Market Value Excess Affiliate Common Stock", "MR003 L11"],
  [16, "Fixed Income Assets", "MR006 L20"],
  [17, "Unaffiliated Preferred Stock", "MR007 L7"],
  [18, "Property & Equipment", "MR008 L10"],
  [19, "Subtotal H1o"],
  [20, "Asset Concentration", "MR009 Total L14 C3"],
  [21, "Total H1cs"],
  [22, "Total H1o"],
  [23, "Net Underwriting Risk", "MR010 L18"],
  [24, "Rate Guaranty: 15-36 Months", "MR012 L19"],
  [25, "Rate Guaranty: Over 36 Months", "MR012 L20"],
  [26, "Assessment Risk (Non-Guaranty Fund)", "MR012 L21"],
  [27, "Stop Loss", "MR012 L22"],
  [28, "Disability Income", "disability.total.rbc"],
  [29, "Long-Term Care", "longTermCare.total.rbc"],
  [30, "Limited Benefit Plans", "limitedBenefit.total.rbc"],
  [31, "Premium Stabilization Reserve", "MR013 L32"],
  [32, "Total H2"],
  [33, "Total Reinsurance RBC", "MR016 L17"],
  [34, "Intermediaries Credit Risk RBC", "MR016 L24"],
  [35, "Total Other Receivables RBC", "MR017 L31"],
  [36, "Total H3"],
  [37, "Administrative Expense RBC", "MR018 L6"],
  [38, "Non-Underwritten and Limited Risk Business RBC", "MR018 L10"],
  [39, "Premiums Subject to Guaranty Fund Assessment", "MR018 L11"],
  [40, "Excessive Growth RBC", "MR018 L18"],
  [41, "Total H4"],
  [42, "RBC After Covariance"],
  [43, "Authorized Control Level RBC"],
];

// Each source holds the number of the line that takes it. Line 31 is a credit.
const SOURCES = Object.fromEntries(
  COVARIANCE.flatMap(([line, , source]) => (source ? [[source, line === 31 ? -line : line]] : [])),
);

test("the 43 lines of the proposed covariance page", () => {
  const version = "health-2000+academy-covariance";
  const lines = numberedLines(version, "rbc");
  expect(lines.map((line) => [Number(line.number), line.caption])).toEqual(
    COVARIANCE.map(([line, caption]) => [line, caption]),
  );

  const totals = { 8: 28, 12: 30, 19: 93, 21: 30, 22: 113, 31: -31, 32: 181, 36: 102, 41: 154 };
  const covariance = 28 + Math.sqrt(30 ** 2 + 113 ** 2 + 181 ** 2 + 102 ** 2 + 154 ** 2);
  const expected = { ...totals, 42: covariance, 43: covariance / 2 };
  const company = calculateCompany(version, SOURCES);
  expect(lines.map((line) => company.number(line.key))).toEqual(
    COVARIANCE.map(([line]) => expect.closeTo(expected[line] ?? line, 9)),
  );
});

test("the covariance page that the exhibit strikes out", () => {
  const lines = numberedLines("health-2000", "rbc");
  expect([9, 10, 12, 16, 18, 19, 40].map((number) => lines[number - 1].caption)).toEqual([
    "Investment Subsidiary",
    "Holding Company Excess of Subsidiaries",
    "Other Affiliates",
    "Unaffiliated Common Stock",
    "Asset Concentration",
    "Total H1",
    "Authorized Control Level RBC",
  ]);
  const company = calculateCompany("health-2000", SOURCES);
  expect(["h0", "h1", "h2", "h3", "h4"].map(company.number)).toEqual([28, 143, 181, 102, 154]);
});

const SUBSIDIARIES = [
  ["capital.subsidiaryAvr", "1"],
  ["capital.subsidiaryDividends", "0.5"],
  ["capital.tabularDiscounts", "-1"],
  ["capital.nonTabularDiscounts", "-1"],
];

test.each([
  ["health-2000", []],
  ["health-2000+academy-capital-phase-in", [["capital.otherAdjustments", "required"]]],
])("the capital page of %s", (version, added) => {
  const company = calculateCompany(version);
  const rows = numberedLines(version, "capital").map(({ number, key, cells }) => [
    Number(number),
    key,
    cells.has("factor") ? String(company.outcome(`${key}.factor`)) : undefined,
  ]);
  const printed = [["capital.surplus", "1"], ...added, ...SUBSIDIARIES, ["tac", undefined]];
  expect(rows).toEqual(printed.map((row, index) => [index + 1, ...row]));
});

test("the 13 classes of the concentration instructions", () => {
  const lines = numberedLines("health-2000", "concentration");
  // prettier-ignore
  expect(lines.map((line) => line.key.replace("concentration.1.", ""))).toEqual([
    "bonds.2", "bonds.3", "bonds.4", "bonds.5", "collateralLoans", "mortgages",
    "preferred.1", "preferred.2", "preferred.3", "preferred.4", "preferred.5", "otherLongTerm", "common", "total",
  ]);
});
