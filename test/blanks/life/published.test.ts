import { under } from "../../support/byHand";
import { calculateCompany } from "../../support/calculate";

/** A company whose ACL is exactly this: C-4a alone offsets its own operational risk. */
const withAcl = (acl: number, tac: number) => calculateCompany("life-2021", { c4a: 2 * acl, tac });

// Leiser, Bender and Kaul, "Regulatory Capital Adequacy for Life Insurance Companies: A Comparison of Four
// Jurisdictions", SOA Research Institute, July 2023, base scenario. It prints C-1 as 490,393. The split is inferred:
// equities of 700,000 at 0.35, after 21% tax.
test("the SOA's model company", () => {
  const components = { c1cs: 193_550, c1o: 296_843, c2: 305_042, c3a: 519_672, c4a: 39_163 };
  const company = calculateCompany("life-2022", { ...components, tac: 3_941_984 });
  expect(Math.abs(company.number("covariance") - 932_028)).toBeLessThan(1);
  expect(Math.abs(company.number("acl") - 466_014)).toBeLessThan(1);
  expect(company.number("operationalRisk")).toBe(0);
  expect(company.number("companyActionRatio")).toBeCloseTo(4.23, 2);
});

// D. Brown, "RBC Updates", SOA Small Talk, December 2021.
describe("the bond size factor", () => {
  const sizeFactor = (year: number, issuers: number) =>
    calculateCompany(`life-${year}`, { "bonds.issuers": issuers }).number("bonds.sizeFactor");

  test("goes from 1.900 to 1.965 at 100 issuers", () => {
    expect([sizeFactor(2020, 100), sizeFactor(2021, 100)]).toEqual([1.9, 1.965]);
  });

  test("rises only between 71 and 143 issuers, the first excluded", () => {
    const rises = [71, 72, 143, 144].map((issuers) => sizeFactor(2021, issuers) > sizeFactor(2020, issuers));
    expect(rises).toEqual([false, true, true, false]);
  });
});

// J.P. Morgan Asset Management, "NAIC 2021 Summer National Meeting - Investment Risk-Based Capital", 17 August 2021,
// Exhibit 1, in percent. It has no size factor, so a neutral one is laid over the version.
// prettier-ignore
test.each([
  ["1.A", 0.13], ["1.B", 0.23], ["1.C", 0.35], ["1.D", 0.44], ["1.E", 0.55], ["1.F", 0.68], ["1.G", 0.85],
  ["2.A", 1.05], ["2.B", 1.27], ["2.C", 1.8], ["3.A", 2.62],
])("the post-tax factor of %s bonds in 2021 is %p", (category, percent) => {
  const inputs = { [`bonds.${category}.longTerm`]: 100, "bonds.issuers": 1 };
  const company = calculateCompany("life-2021", inputs, { "bonds.issuerWeight.from0": 1 });
  expect(company.number("c1o")).toBeCloseTo(percent, 2);
});

// NAIC Health RBC Working Group materials, 23 April 2021: instructions to LR020, line 15, examples 1 and 2.
test.each([
  [100_000, 500_000, 300_000],
  [75_000, 1_000_000, 142_500],
])("a retention of %i with 90%% of the next %i leaves %i", (attachment, layer, retained) => {
  const treaty = under("retainedRisk", {
    "attachment.comprehensive": attachment,
    "layer.comprehensive": layer,
    "reinsurerShare.comprehensive": 0.9,
  });
  const company = calculateCompany("life-2020", treaty);
  expect(company.number("retainedRisk.retained.comprehensive")).toBe(retained);
  expect(company.number("LR020 L16 C1")).toBe(2 * retained);
});

// NAIC, "Aggregated Life RBC and Annual Statement Data", 2020 data as of 30 June 2021.
test("pooling the industry of 2020 gives less than the sum of its companies' ACL", () => {
  const industry = calculateCompany("life-2020", {
    c0: 27_669_014_696,
    c1cs: 45_635_935_886,
    c1o: 60_109_306_053,
    c2: 29_241_196_797,
    c3a: 16_792_371_276,
    c3b: 104_729_771,
    c3c: 6_181_583_664,
    c4a: 8_816_493_013,
    c4b: 680_883_943,
  });
  expect(industry.number("acl")).toBeLessThan(74_177_610_650);
  // Worked out apart, not published.
  expect(Math.abs(industry.number("covariance") - 133_719_480_526)).toBeLessThan(1);
});

// The same series: 2020 as above, and 2007 to 2016 as of 29 June 2017.
test.each([
  [2020, 635_213_337_716, 74_177_610_650, 8.56],
  [2016, 508_747_679_200, 53_371_992_970, 9.53],
  [2015, 495_365_058_593, 51_286_679_826, 9.66],
  [2014, 486_612_658_608, 49_962_064_876, 9.74],
  [2013, 472_894_118_204, 49_205_729_081, 9.61],
  [2012, 455_931_025_099, 49_013_713_654, 9.3],
  [2011, 429_882_705_430, 47_139_501_106, 9.12],
  [2010, 415_751_433_123, 46_279_711_878, 8.98],
  [2009, 384_905_892_943, 46_102_539_425, 8.35],
  [2008, 337_860_501_583, 44_596_669_098, 7.58],
  [2007, 382_627_987_926, 47_718_768_813, 8.02],
])("the industry's ratio in %i", (_, tac, acl, ratio) => {
  expect(withAcl(acl, tac).number("ratio")).toBeCloseTo(ratio, 2);
});

// American Equity Investment Life Holding Company, Forms 10-K, statutory notes, in thousands.
test.each([
  [2021, 4_437_574, 1_108_796, 4.0],
  [2020, 3_978_901, 1_069_434, 3.72],
  [2016, 2_933_193, 857_321, 3.42],
  [2015, 2_593_472, 771_293, 3.36],
  [2013, 1_995_658, 580_085, 3.44],
  [2012, 1_741_638, 524_928, 3.32],
])("American Equity's ratio to Company Action Level in %i", (_, tac, companyAction, ratio) => {
  expect(withAcl(companyAction / 2, tac).number("companyActionRatio")).toBeCloseTo(ratio, 2);
});

// ThinkAdvisor, 2 May 2019, on Genworth Life in the first quarter.
test("195% of Company Action Level calls for no action", () => {
  const company = withAcl(100, 390);
  expect([company.number("companyActionRatio"), company.outcome("level")]).toEqual([1.95, "None"]);
});

// American Academy of Actuaries, VM-21 practice note, 2022, Q6.1.
test("the tax term of C-3 Phase II is capped at the non-admitted deferred tax asset", () => {
  const inputs = under("interestRate.phaseTwo", {
    statutoryReserve: 100,
    taxReserve: 90,
    nonAdmittedTaxAsset: 1.47,
  });
  const company = calculateCompany("life-2022", inputs);
  expect(company.number("interestRate.phaseTwo.taxAsset")).toBe(2.1);
  expect(company.number("interestRate.phaseTwo.taxDeduction")).toBe(1.47);
});
