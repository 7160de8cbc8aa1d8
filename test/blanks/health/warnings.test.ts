import { under } from "../../support/byHand";
import { calculateCompany } from "../../support/calculate";
import { failedChecks } from "../../support/warnings";
import { CASE_C1 } from "./caseC1";

const m = 1_000_000;
const COMPLETE = { ...CASE_C1, "trend.combinedRatio": 0.98 };
const without = (prefix: string) =>
  Object.fromEntries(
    Object.keys(COMPLETE)
      .filter((key) => key.startsWith(prefix))
      .map((key) => [key, 0]),
  );

test("neither an empty blank nor a complete company has a warning", () => {
  expect(calculateCompany("health-2025").warnings()).toEqual([]);
  expect(calculateCompany("health-2025", COMPLETE).warnings()).toEqual([]);
});

const treaty = under("retainedRisk", { "layer.dental": m, "reinsurerShare.dental": 0.9 });
const longTermCare = (changes) =>
  under("longTermCare", { premium: m, claims: m, priorPremium: m, priorClaims: m, ...changes });

test.each([
  ["affiliates.incomplete.1", { "affiliates.1.ownRbc": 0 }],
  ["affiliates.incomplete.1", { "affiliates.1.atFairValue": "yes" }],
  ["affiliates.noValue.2", under("affiliates.2", { type: "directAlien", ownRbc: m })],
  ["affiliates.overowned.1", { "affiliates.1.outstanding": m }],
  ["affiliates.untyped.1", { "affiliates.1.type": "" }],
  ["offBalanceSheet.noTaxFiler", { "offBalanceSheet.deferredTaxA": m }],
  ["bonds.negative.Bonds", { "bonds.1.B.longTerm": -m }],
  ["bonds.negativeEntry", { ...without("bonds"), "bonds.total.rbc": -1000 }],
  ["bonds.overridden.bonds.total.rbc", { "bonds.total.rbc": m }],
  ["fixedIncome.unlistedBonds", under("fixedIncome", { shortTerm: m, shortTermBonds: m })],
  ["fixedIncome.unlistedBonds", under("fixedIncome", { cashEquivalents: m, cashEquivalentBonds: m })],
  ["equity.negative.Equity", { "equity.fhlbStock": 9 * m }],
  ["equity.unlistedAffiliates", { ...without("affiliates"), "equity.affiliatedCommon": m }],
  ["concentration.noIssuers", { ...without("concentration"), ...without("equity") }],
  ["concentration.noStockIssuers", { ...without("concentration"), ...without("bonds") }],
  ["underwriting.noRetainedRisk.dental", without("underwriting.retainedRisk.dental")],
  ["underwriting.unusedTreaty.dental", { ...treaty, "retainedRisk.attachment.dental": 5000 }],
  ["retainedRisk.incomplete.dental", { ...treaty, ...without("underwriting.retainedRisk.dental") }],
  ["underwriting.oneSided.dental", without("underwriting.claims.dental")],
  ["underwriting.oneSided.dental", without("underwriting.premium.dental")],
  [
    "underwriting.alternateWithoutRevenue.comprehensive",
    { ...without("underwriting.premium.comprehensive"), ...without("underwriting.claims.comprehensive") },
  ],
  ["underwriting.noPaidClaims.partD", without("managedCare.partDBoth")],
  ["underwriting.fewPaidClaims.medical", without("managedCare.contractualFees")],
  [
    "underwriting.companion.underwriting.netRbc.total.underwriting.revenue.total",
    {
      ...without("underwriting"),
      ...without("businessRisk.generalExpenses"),
      "underwriting.netRbc.total": 13 * m,
    },
  ],
  [
    "underwriting.companion.underwriting.revenue.total.underwriting.netRbc.total",
    { ...without("underwriting"), "underwriting.revenue.total": 221 * m },
  ],
  ["disability.noPriorReserves", under("disability", { creditSinglePremium: 2 * m, creditReserves: m })],
  ["longTermCare.noPriorYear", longTermCare({ priorPremium: 0 })],
  ["longTermCare.noClaims", longTermCare({ claims: 0 })],
  ["longTermCare.noClaims", longTermCare({ priorClaims: 0 })],
  ["longTermCare.noncancellableExceedsAll", longTermCare({ noncancellable: 2 * m })],
  ["limitedBenefit.noLargestClaim", { "limitedBenefit.accidentalDeath": m }],
  ["limitedBenefit.stabilizationLimited", { "limitedBenefit.stabilizationReserves": 50 * m }],
  ["managedCare.negativeClaims", { "managedCare.salaries": -m }],
  ["managedCare.noWithholdHistory", without("managedCare.claimsWithheld")],
  [
    "capitations.oversecuredProviders",
    under("capitations.providers.1", { paid: 30 * m, fundsWithheld: 30 * m }),
  ],
  ["businessRisk.noExpenses", without("businessRisk.generalExpenses")],
  ["businessRisk.noWholeRevenue", without("businessRisk.wholeRevenue")],
  ["businessRisk.wholeRevenueTooSmall", { "businessRisk.wholeRevenue": 233_000 }],
  ["businessRisk.expensesWithoutRevenue", without("underwriting")],
  ["businessRisk.noPriorYear", without("businessRisk.priorRbc")],
  ["rbc.negative.h2", { ...without("limitedBenefit"), "limitedBenefit.stabilizationReserves.rbc": -50 * m }],
  ["capital.negativeAdjustment", { "capital.tabularDiscounts": -m }],
  ["actionLevel.noTrendInputs", without("trend")],
  ["actionLevel.noCapital", without("capital")],
  ["actionLevel.noRisk", { ...without(""), tac: -m }],
])("one change to a complete company sets off %s, and no other", (check, change) => {
  expect(failedChecks("health-2025", { ...COMPLETE, ...change })).toEqual([check]);
});

test("a discount factor entered without paid claims asks for the capitations", () => {
  const entered = {
    ...COMPLETE,
    ...without("managedCare"),
    ...under("managedCare.discountFactor", { medical: 0.8, partD: 0.3 }),
  };
  expect(calculateCompany("health-2025", entered).warnings()).toEqual([
    expect.stringContaining("H3 still needs capitations.toProviders"),
    expect.stringContaining("H3 still needs capitations.toIntermediaries"),
  ]);
  const capitations = under("capitations", { toProviders: m, toIntermediaries: "zero" });
  expect(failedChecks("health-2025", { ...entered, ...capitations })).toEqual([]);
});

test("an entered H2 does not hide that the growth charge is missing", () => {
  const inputs = { h2: m, "underwriting.revenue.total": 10 * m };
  expect(failedChecks("health-2025", inputs)).toContain("businessRisk.noPriorYear");
});
