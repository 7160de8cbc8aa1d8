import { calculateCompany } from "../../support/calculate";
import { CASE_C1 } from "./caseC1";

const COLUMN_OF_YEAR = { 2020: 0, 2021: 1, 2022: 1, 2023: 2, 2024: 3, 2025: 4 };

// prettier-ignore
const EXPECTED = {
  h0:                                       [2_010_000, 2_010_000, 2_010_000, 2_010_000, 2_010_000],
  "bonds.total.rbc":                        [290_000, 928_000, 928_000, 928_000, 928_000],
  "concentration.total.rbc":                [180_000, 225_000, 225_000, 225_000, 225_000],
  h1:                                       [2_515_000, 3_198_000, 3_198_000, 3_198_000, 3_198_000],
  "underwriting.netRbc.comprehensive":      [13_276_250, 13_180_933, 12_425_208, 12_341_806, 12_506_908],
  "underwriting.netRbc.medicareSupplement": [284_367, 282_150, 262_580, 260_363, 264_670],
  "underwriting.netRbc.dental":             [349_125, 347_344, 331_134, 329_353, 332_916],
  "underwriting.netRbc.partD":              [497_105, 497_105, 497_105, 497_105, 497_105],
  "underwriting.netRbc.total":              [14_406_847, 14_307_533, 13_516_028, 13_428_628, 13_601_599],
  h2:                                       [15_326_847, 15_227_533, 14_436_028, 14_348_628, 14_521_599],
  h3:                                       [1_200_000, 1_200_000, 1_200_000, 2_140_000, 2_140_000],
  "businessRisk.administrativeExpense.rbc": [823_176, 823_176, 823_176, 823_176, 823_176],
  "businessRisk.growth.rbc":                [575_924, 526_266, 130_514, 86_814, 173_300],
  h4:                                       [1_769_100, 1_719_442, 1_323_690, 1_279_990, 1_366_476],
  covariance:                               [17_688_239, 17_710_364, 16_903_565, 16_920_678, 17_094_791],
  operationalRisk:                          [530_647, 531_311, 507_107, 507_620, 512_844],
  acl:                                      [9_109_443, 9_120_838, 8_705_336, 8_714_149, 8_803_817],
};
const RATIOS = [2.7444, 2.741, 2.8718, 2.8689, 2.8397];

describe.each(Object.entries(COLUMN_OF_YEAR))("a whole company in health-%s", (year, column) => {
  const version = `health-${year}`;

  test("every result is within a dollar of the one worked out apart", () => {
    const company = calculateCompany(version, CASE_C1);
    const misses = Object.entries(EXPECTED).filter(
      ([line, figures]) => Math.abs(company.number(line) - figures[column]) > 1,
    );
    expect(misses.map(([line]) => [line, company.number(line)])).toEqual([]);
    expect(company.number("ratio")).toBeCloseTo(RATIOS[column], 4);
  });

  test.each([
    [1.05, "None"],
    [1.051, "Company Action (trend test)"],
    [0, "Trend test needed"],
  ])("a combined ratio of %p gives %s", (combinedRatio, level) => {
    const company = calculateCompany(version, { ...CASE_C1, "trend.combinedRatio": combinedRatio });
    expect(company.outcome("level")).toBe(level);
  });
});
