import { testByHand, under } from "../../support/byHand";

const m = 1_000_000;

describe("retained risk", () => {
  const treaty = (coverage, attachment, layer) =>
    under("retainedRisk", {
      [`attachment.${coverage}`]: attachment,
      [`layer.${coverage}`]: layer,
      [`reinsurerShare.${coverage}`]: 0.8,
    });
  testByHand("health-2025", [
    [
      "dental stops at 25,000",
      treaty("dental", 5000, 10_000),
      "retainedRisk.retained.dental",
      5000 + 2000 + 10_000,
    ],
    [
      "an attachment point above the ceiling",
      treaty("comprehensive", m, m),
      "retainedRisk.retained.comprehensive",
      m,
    ],
  ]);
});

describe("disability income", () => {
  testByHand("health-2025", [
    [
      "individual lines share a tier",
      under("disability", { noncancellable: 40 * m, otherIndividual: 30 * m }),
      "h2",
      17_900_000,
    ],
    [
      "group lines share another",
      under("disability", { creditMonthly: 20 * m, groupLongTerm: 40 * m, groupShortTerm: 10 * m }),
      "h2",
      9_100_000,
    ],
    [
      "the two do not mix",
      under("disability", { noncancellable: 60 * m, groupShortTerm: 10 * m }),
      "h2",
      19_500_000,
    ],
    [
      "negative premium frees no tier",
      under("disability", { noncancellable: -10 * m, otherIndividual: 60 * m }),
      "h2",
      13_200_000,
    ],
    [
      "single premium credit",
      under("disability", {
        creditSinglePremium: 10 * m,
        creditReserves: 3 * m,
        priorCreditReserves: m,
        creditUnreserved: m,
      }),
      "h2",
      950_000,
    ],
  ]);
});

describe("long-term care", () => {
  const twoYears = {
    premium: 60 * m,
    claims: 42 * m,
    priorPremium: 50 * m,
    priorClaims: 30 * m,
    claimReserves: 100 * m,
  };
  testByHand("health-2025", [
    ["loss ratios of 70% and 60%", under("longTermCare", twoYears), "h2", 5_300_000 + 9_070_000 + 5_000_000],
    [
      "a first year, noncancellable",
      under("longTermCare", { premium: 10 * m, noncancellable: 10 * m, claims: 4 * m }),
      "h2",
      3_000_000,
    ],
    ["run-off", under("longTermCare", { claims: 40 * m }), "h2", 12_950_000 + 600_000],
    [
      "a negative loss ratio",
      under("longTermCare", { ...twoYears, priorClaims: -m }),
      "longTermCare.adjustedClaims",
      42 * m,
    ],
  ]);
});

describe("limited benefit plans", () => {
  const accidentalDeath = (largestClaim) =>
    under("limitedBenefit", { accidentalDeath: 12 * m, largestClaim });
  testByHand("health-2025", [
    ["hospital indemnity", { "limitedBenefit.hospitalIndemnity": 2 * m }, "h2", 120_000],
    ["AD&D at the cap", accidentalDeath(250_000), "h2", 880_000],
    ["AD&D below it", accidentalDeath(50_000), "h2", 730_000],
    ["AD&D with no largest claim given", accidentalDeath(0), "h2", 880_000],
  ]);
});

describe("the managed care credit", () => {
  const history = (withholdsPaid, claimsWithheld) =>
    under("managedCare", { withholdsPaid, withholdsAvailable: m, claimsWithheld });
  const paid = under("managedCare", {
    noArrangement: m,
    contractualFees: m,
    withholds: m,
    withholdsOnFees: m,
    providerCapitation: m,
    regulatedCapitation: m,
    unregulatedCapitation: m,
    salaries: m,
  });
  testByHand("health-2025", [
    // The inputs are the example in the Academy's Medicare Part D RBC papers of 2005: 75% of a 20% withhold.
    ["category 2", history(750_000, 5 * m), "managedCare.withholdCredit", 0.15],
    ["its cap", history(m, 2 * m), "managedCare.withholdCredit", 0.25],
    [
      "2b never earns less than category 1",
      history(250_000, 5 * m),
      "managedCare.withholdsOnFees.factor",
      0.15,
    ],
    [
      "all eight categories",
      { ...paid, ...history(m, 5 * m) },
      "managedCare.discountFactor.medical",
      1 - 3.1 / 8,
    ],
    [
      "Part D",
      under("managedCare", { partDCorridor: m, partDBoth: m }),
      "managedCare.discountFactor.partD",
      0.283,
    ],
    ["no paid claims", {}, "managedCare.discountFactor.medical", 1],
  ]);
});

describe("capitations", () => {
  const payee = (row, paid, letterOfCredit, fundsWithheld) =>
    under(`capitations.${row}`, { paid, letterOfCredit, fundsWithheld });
  const secured = {
    ...under("managedCare", {
      providerCapitation: 3_450_000,
      unregulatedCapitation: 14 * m,
      regulatedCapitation: 2_550_000,
    }),
    ...payee("providers.1", 125_000, 5000, 0),
    ...payee("providers.2", 50_000, 5000, 0),
    ...payee("providers.3", 750_000, 5000, 50_000),
    ...payee("intermediaries.1", 2_500_000, 200_000, 300_000),
    ...payee("intermediaries.2", m, 100_000, 0),
    ...payee("intermediaries.9", 4_500_000, 0, 500_000),
  };
  testByHand("health-2025", [
    ["secured, to providers", secured, "capitations.securedProviders", 800_000],
    ["secured, to intermediaries", secured, "capitations.securedIntermediaries", 6_250_000 + 2_550_000],
    ["the charge on the rest", secured, "h3", 53_000 + 310_000],
  ]);
});
