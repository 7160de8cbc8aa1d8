import { calculateCompany } from "../../support/calculate";

// Transcribed from the pages in the NAIC Health RBC Working Group materials of 23 April 2021.

/** The first table of a page, as numbers and captions, with a way to read its cells in an empty blank. */
function printed(version: string, pageKey: string) {
  const { result } = calculateCompany(version);
  const page = result.model.pages.find(({ key }) => key === pageKey);
  const [table] = page.tables;
  const lines = table.lines.filter((line) => line.number !== undefined);
  const factorOf = (line) =>
    line.cells.has("factor") ? Number(result.outcome(line.cells.get("factor").key)) : undefined;
  return {
    page,
    table,
    lines,
    columns: table.columns.map((column) => [column.number, column.caption]),
    rows: lines.map((line) => [Number(line.number), line.caption, factorOf(line)]),
  };
}

const category = (line, name, factor) => [line, `NAIC Designation Category ${name} Bonds`, factor];
const total = (line, caption) => [line, expect.stringContaining(caption), undefined];

// prettier-ignore
const BONDS = [
  [1, expect.stringMatching(/^NAIC 1\.A .*Government/), 0],
  category(2, "1.A", 0.003), category(3, "1.B", 0.005), category(4, "1.C", 0.008), category(5, "1.D", 0.011),
  category(6, "1.E", 0.014), category(7, "1.F", 0.016), category(8, "1.G", 0.019), total(9, "Total NAIC 01 Bonds"),
  category(10, "2.A", 0.022), category(11, "2.B", 0.025), category(12, "2.C", 0.031), total(13, "Total NAIC 02 Bonds"),
  category(14, "3.A", 0.069), category(15, "3.B", 0.076), category(16, "3.C", 0.083), total(17, "Total NAIC 03 Bonds"),
  category(18, "4.A", 0.089), category(19, "4.B", 0.097), category(20, "4.C", 0.110), total(21, "Total NAIC 04 Bonds"),
  category(22, "5.A", 0.123), category(23, "5.B", 0.137), category(24, "5.C", 0.151), total(25, "Total NAIC 05 Bonds"),
  [26, "Total NAIC 06 Bonds", 0.3],
  total(27, "Total Bonds"),
];

test("XR006 of 2021", () => {
  const { page, columns, rows } = printed("health-2021", "collateral");
  expect(page.number).toBe("XR006");
  expect(columns).toEqual([
    ["1", "Off-Balance Sheet Collateral Book/Adjusted Carrying Value"],
    ["2", "Schedule DL, Part 1 Book/Adjusted Carrying Value"],
    ["3", "Subtotal"],
    [undefined, "Factor"],
    ["4", "RBC Requirement"],
  ]);
  expect(rows).toEqual([
    ...BONDS,
    [28, "NAIC 01 Unaffiliated Preferred Stock", 0.003],
    [29, "NAIC 02 Unaffiliated Preferred Stock", 0.01],
    [30, "NAIC 03 Unaffiliated Preferred Stock", 0.02],
    [31, "NAIC 04 Unaffiliated Preferred Stock", 0.045],
    [32, "NAIC 05 Unaffiliated Preferred Stock", 0.1],
    [33, "NAIC 06 Unaffiliated Preferred Stock", 0.3],
    total(34, "Total Unaffiliated Preferred Stock"),
    [35, "Unaffiliated Common Stock", 0.15],
    [36, "Real Estate and Property & Equipment Assets", 0.1],
    [37, "Other Invested Assets", 0.2],
    [38, "Mortgage Loans on Real Estate", 0.05],
    [39, expect.stringContaining("Cash, Cash Equivalents and Short-Term Investments"), 0.003],
    total(40, "Total"),
  ]);
});

test("XR007 of 2021, with the factors of XR006", () => {
  const { page, columns, rows } = printed("health-2021", "bonds");
  expect(page.number).toBe("XR007");
  expect(columns).toEqual([
    ["1", "Long-Term Bonds: Schedule D, Part 1"],
    ["2", "Short-Term Investments: Schedule DA, Part 1"],
    ["3", "Cash Equivalents: Schedule E, Part 2"],
    ["4", "Subtotal"],
    [undefined, "Factor"],
    ["5", "RBC Requirement"],
  ]);
  expect(rows).toEqual(BONDS);
});

test("the bond factors of 2020, from the summary table", () => {
  const factors = printed("health-2020", "bonds").rows.flatMap(([, , factor]) => factor ?? []);
  const repeat = (count, factor) => Array(count).fill(factor);
  expect(factors).toEqual([
    0,
    ...repeat(7, 0.003),
    ...[0.01, 0.02, 0.045, 0.1].flatMap((factor) => repeat(3, factor)),
    0.3,
  ]);
});

test("the lines of XR008 that its instructions of 2021 name", () => {
  const keys = Object.fromEntries(
    printed("health-2021", "fixedIncome").lines.map((line) => [line.number, line.key]),
  );
  expect(keys).toMatchObject({
    33: "fixedIncome.shortTerm",
    34: "fixedIncome.shortTermBonds",
    35: "fixedIncome.netShortTerm",
    40: "fixedIncome.collateralLoans",
    41: "fixedIncome.workingCapital.1",
    42: "fixedIncome.workingCapital.2",
    43: "fixedIncome.otherLongTerm",
    44: "fixedIncome.federalGuaranteedTaxCredits",
    45: "fixedIncome.federalTaxCredits",
    46: "fixedIncome.stateGuaranteedTaxCredits",
    47: "fixedIncome.stateTaxCredits",
    48: "fixedIncome.otherTaxCredits",
  });
});

test("XR012 of 2021: asset concentration", () => {
  const { page, columns, rows } = printed("health-2021", "concentration");
  expect(page.number).toBe("XR012");
  expect(page.tables.filter((table) => table.title?.startsWith("Issuer "))).toHaveLength(10);
  expect(columns).toEqual([
    ["1", "Issuer Name"],
    ["2", "Book/Adjusted Carrying Value"],
    [undefined, "Factor"],
    ["3", "Additional RBC"],
  ]);
  // prettier-ignore
  expect(rows).toEqual([
    category(1, "2.A", 0.022), category(2, "2.B", 0.025), category(3, "2.C", 0.031),
    category(4, "3.A", 0.069), category(5, "3.B", 0.076), category(6, "3.C", 0.083),
    category(7, "4.A", 0.089), category(8, "4.B", 0.097), category(9, "4.C", 0.110),
    category(10, "5.A", 0.123), category(11, "5.B", 0.137), category(12, "5.C", 0.149),
    [13, "Collateral Loans", 0.05],
    [14, "Mortgages", 0.05],
    [15, "NAIC 02 Unaffiliated Preferred Stock", 0.01],
    [16, "NAIC 03 Unaffiliated Preferred Stock", 0.02],
    [17, "NAIC 04 Unaffiliated Preferred Stock", 0.045],
    [18, "NAIC 05 Unaffiliated Preferred Stock", 0.1],
    [19, "Other Long-Term Invested Assets", 0.1],
    [20, "NAIC 02 Working Capital Finance Investments", 0.0125],
    [21, "Federal Guaranteed Low Income Housing Tax Credits", 0.0014],
    [22, "Federal Non-Guaranteed Low Income Housing Tax Credits", 0.026],
    [23, "State Guaranteed Low Income Housing Tax Credits", 0.0014],
    [24, "State Non-Guaranteed Low Income Housing Tax Credits", 0.026],
    [25, "All Other Low Income Housing Tax Credits", 0.15],
    [26, "Unaffiliated Common Stock", 0.15],
    total(27, "Total of Issuer"),
  ]);
});

test("XR012 of 2020: experience fluctuation", () => {
  const { page, table, columns, lines } = printed("health-2020", "underwriting");
  expect(page.number).toBe("XR012");
  expect(columns).toEqual([
    ["1", "Comprehensive Medical"],
    ["2", "Medicare Supplement"],
    ["3", "Dental & Vision"],
    ["4", "Stand-Alone Medicare Part D Coverage"],
    ["5", "Other Health"],
    ["6", "Other Non-Health"],
    ["7", "Total"],
  ]);
  const crosses = (line) => table.columns.map((column) => (line.cells.has(column.name) ? "." : "X")).join("");
  expect(lines.map((line) => `${crosses(line)} ${line.number} ${line.caption}`)).toEqual([
    "....... 1 Premium",
    ".XXXXX. 2 Title XVIII-Medicare",
    ".XXXXX. 3 Title XIX-Medicaid",
    ".X...X. 4 Other Health Risk Revenue",
    ".XXXXX. 5 Medicaid Pass-Through Payments Reported as Premiums",
    "....... 6 Underwriting Risk Revenue",
    ".....X. 7 Net Incurred Claims",
    ".XXXXX. 8 Medicaid Pass-Through Payments Reported as Claims",
    ".....X. 9 Total Net Incurred Claims Less Medicaid Pass-Through Payments Reported as Claims",
    ".X...X. 10 Fee-For-Service Offset",
    ".....X. 11 Underwriting Risk Incurred Claims",
    "......X 12 Underwriting Risk Claims Ratio",
    "......X 13 Underwriting Risk Factor",
    "....... 14 Base Underwriting Risk RBC",
    ".....XX 15 Managed Care Discount Factor",
    ".....X. 16 RBC After Managed Care Discount",
    ".....XX 17 Maximum Per-Individual Risk After Reinsurance",
    ".....XX 18 Alternate Risk Charge",
    ".....XX 19 Alternate Risk Adjustment",
    ".....X. 20 Net Alternate Risk Charge",
    "....... 21 Net Underwriting Risk RBC",
  ]);
});
