import { calculateCompany, type Figures } from "../../support/calculate";

/** Spreads a table with a row for each line of business into keys. A `*` in a heading stands for the line. */
function byLine(headings: string[], rows: Record<string, number[]>): Figures {
  const entries = Object.entries(rows).flatMap(([line, figures]) =>
    headings.map((heading, index) => [heading.replace("*", line), figures[index]]),
  );
  return Object.fromEntries(entries);
}

// Odomirok et al., Financial Reporting Through the Lens of a Property/Casualty Actuary, chapter 19, Table 88.
describe.each(["pc-2020", "pc-2025"])(
  "the CAS text's reserve charge, on the user's factors over %s",
  (version) => {
    const inputs = byLine(["development.*", "reserves.*", "reserves.*.directLossSensitive"], {
      homeowners: [1.07, 10_000_000, 0],
      privateAuto: [1.1, 8_000_000, 0],
      workersCompensation: [1.125, 17_000_000, 0.2],
      otherLiability: [1.15, 12_000_000, 0],
    });
    const factors = byLine(["reserves.*.industryAverage", "reserves.*.riskFactor", "reserves.*.iia"], {
      homeowners: [0.989, 0.213, 0.938],
      privateAuto: [1.022, 0.181, 0.928],
      workersCompensation: [0.952, 0.336, 0.83],
      otherLiability: [0.966, 0.531, 0.852],
    });

    test("R4 is the published 6,948,010", () => {
      const { number } = calculateCompany(version, inputs, factors);
      expect(number("reserves.workersCompensation.companyFactor")).toBeCloseTo(0.366529, 6);
      expect(number("reserves.workersCompensation.rbc")).toBeCloseTo(2_144_826.2, 0);
      expect(number("reserves.concentration.factor")).toBeCloseTo(0.808511, 6);
      expect(Math.round(number("r4"))).toBe(6_948_010);
    });
  },
);

test("CAS Exam 6 (US), Spring 2019, question 15: R5 is the published 32.3", () => {
  const years = Array.from({ length: 10 }, (_, index) => `lossRatios.ratio.*.year${index + 1}`);
  const inputs = {
    ...byLine(years, {
      commercialMultiPeril: [0.79, 0.76, 0.76, 0.63, 3.5, 0.76, 0.7, 0.79, 0.62, 0.72],
      workersCompensation: [0.77, 0.65, 0.7, 0.75, 0.65, 0.76, 0.8, 0.84, 0.72, 0.71],
    }),
    ...byLine(["premiums.*", "premiums.*.directLossSensitive", "premiums.*.assumedLossSensitive"], {
      commercialMultiPeril: [100, 0, 0],
      workersCompensation: [135, 0.12, 0.04],
    }),
    "premiums.expenseRatio": 0.25,
    "growth.grossPremium": 137 + 156,
    "growth.priorPremium1": 129 + 141,
    "growth.priorPremium2": 114 + 131,
    "growth.priorPremium3": 93 + 120,
  };
  const factors = byLine(["premiums.*.industryAverage", "premiums.*.riskFactor", "premiums.*.iia"], {
    commercialMultiPeril: [0.8, 0.94, 0.961],
    workersCompensation: [0.85, 0.97, 0.934],
  });
  const { number } = calculateCompany("pc-2020", inputs, factors);
  expect(number("lossRatios.commercialMultiPeril")).toBeCloseTo(0.953, 9);
  expect(number("premiums.commercialMultiPeril.rbc")).toBeCloseTo(23.972189, 6);
  expect(number("premiums.workersCompensation.rbc")).toBeCloseTo(12.246661, 6);
  expect(number("growth.premiums.rbc")).toBeCloseTo(0.660246, 6);
  expect(number("r5")).toBeCloseTo(32.255412, 6);
});

// As quoted in a student's public solutions, which do not name the sitting.
test("a CAS Exam 6 examiner's report: R1 and R2 are the published 693.75 and 2,700", () => {
  const { number } = calculateCompany("pc-2020", {
    "bonds.2.B.longTerm": 20_150,
    "bonds.issuers": 8,
    "equity.allCommon": 9_100,
    "concentration.1.bonds.2.B": 19_000,
    "concentration.1.common": 8_900,
  });
  expect(number("bonds.sizeCharge.rbc")).toBe(302.25);
  expect([number("r1"), number("r2")]).toEqual([693.75, 2_700]);
});

describe('the examples of the Actuarial Notes Wiki, "Risk-Based Capital"', () => {
  test("a ratio of 264% with a combined ratio of 123% fails the trend test", () => {
    const components = { r0: 6, r1: 4, r2: 18, r3: 10, r4: 55, r5: 38, rcat: 12 };
    const company = calculateCompany("pc-2025", { ...components, tac: 105, "trend.combinedRatio": 1.23 });
    expect(company.number("covariance")).toBeCloseTo(77.084457, 6);
    expect(company.number("operationalRisk")).toBeCloseTo(2.312534, 6);
    expect(company.number("acl")).toBeCloseTo(39.698495, 6);
    expect(company.number("ratio")).toBeCloseTo(2.6449, 4);
    expect(company.outcome("level")).toBe("Company Action (trend test)");
    expect(company.warnings()).toEqual([]);
  });

  // The first row is the published one. The others lie at the switch.
  test.each([
    [50, 7, 54],
    [7.01, 7, 11.01],
    [7, 11, 7],
  ])("a reserve charge of %p gives R3 %p and R4 %p", (reserves, r3, r4) => {
    const { number } = calculateCompany("pc-2025", {
      "credit.receivables.rbc": 3,
      "reinsurance.total.rbc": 8,
      "reserves.total.rbc": reserves,
    });
    expect([number("r3"), number("r4")]).toEqual([r3, r4]);
  });
});

// NAIC Health RBC Working Group materials, 23 April 2021: instructions to PR020, line 15.
test.each([
  [100_000, 500_000, 300_000],
  [75_000, 1_000_000, 142_500],
])("a retention of %p with 90%% of %p leaves %p on one person", (attachment, layer, retained) => {
  const { number } = calculateCompany("pc-2020", {
    "retainedRisk.attachment.comprehensive": attachment,
    "retainedRisk.layer.comprehensive": layer,
    "retainedRisk.reinsurerShare.comprehensive": 0.9,
  });
  expect(number("PR020 L16 C1")).toBe(2 * retained);
});
