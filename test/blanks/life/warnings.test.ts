import { under } from "../../support/byHand";
import { calculateCompany } from "../../support/calculate";
import { failedChecks } from "../../support/warnings";

const m = 1_000_000;
const SOLVENT = { tac: 1_000 * m, c0: 2 };
const bonds = { "bonds.1.A.longTerm": m, "bonds.issuers": 10 };
const life = under("mortality", { ordinaryInForce: 10 * m, ordinaryReserves: m, termInForce: m });
const loan = (figures) => under("mortgages.loans.1", { value: m, writeDowns: 1, ...figures });
const interest = (figures) => under("interestRate", { unqualifiedOpinion: "yes", ...figures });

test("an empty blank has no warning", () => {
  expect(calculateCompany("life-2025").warnings()).toEqual([]);
});

test.each([
  [["bonds.noIssuers"], { "bonds.1.A.longTerm": m }],
  [["bonds.agencyExceedsNaic1"], { ...bonds, "bonds.agency": 2 * m }],
  [["bonds.hedgingCreditExcess"], { ...bonds, "bonds.hedgingCredit": m }],
  [["mortgages.modcoExcess"], under("mortgages", { cm1: m, modcoCeded: m })],
  [["mortgages.negative.Mortgages"], { "mortgages.cm1": -1 }],
  [["mortgages.loanWithoutStatus"], loan({})],
  [["mortgages.loansExceed.cm7"], loan({ status: "cm7" })],
  [["equity.noBeta", "stockConcentration.noStockIssuers"], { "equity.allCommon": m }],
  [["equity.negative.Equity"], { "equity.privateCommon": m }],
  [["realEstate.capped.investment"], { "realEstate.investmentEncumbrances": m }],
  [[], under("realEstate", { investment: m, investmentEncumbrances: m })],
  [["otherAssets.noBeta"], { "otherAssets.common": m }],
  [["otherAssets.residualComponent"], { "otherAssets.residualTranches": m }],
  [[], under("otherAssets", { residualTranches: m, residualComponent: "c1o" })],
  [["concentration.subsidiariesExcess"], { "concentration.subsidiaries": 1 }],
  [["stockConcentration.noBeta"], { "stockConcentration.5": m }],
  [
    ["underwriting.opposedPremiums"],
    under("underwriting", {
      "individualPremium.comprehensive": -m,
      "groupPremium.comprehensive": m,
    }),
  ],
  [[], life],
  [["mortality.negativeStatementLine"], { ...life, "mortality.individualModcoCeded": -1 }],
  [["mortality.unsplit.permanent"], { "mortality.ordinaryInForce": m }],
  [["mortality.unsplit.groupLong"], { "mortality.groupInForce": m }],
  [
    ["mortality.exceeded.permanent", "mortality.negative.permanent"],
    { ...life, "mortality.termInForce": 11 * m },
  ],
  [
    ["mortality.exceeded.permanent"],
    { ...life, "mortality.flexibleInForce": 3 * m, "mortality.flexibleReserves": 2 * m },
  ],
  [["mortality.negative.term"], { ...life, "mortality.termInForce": 1, "mortality.termReserves": 2 }],
  [["mortality.groupExceedsTotal"], under("mortality", { "total.rbc": 1, "group.rbc": 2 })],
  [
    ["mortality.companion.mortality.total.rbc.mortality.group.rbc", "stabilization.limited"],
    { "mortality.total.rbc": m, "stabilization.reserves": m },
  ],
  [["rbc.negative.c2"], { "mortality.group.rbc": m, "stabilization.reserves": 2 * m }],
  [["interestRate.noOpinion"], { "interestRate.lifeReserves": m }],
  [["interestRate.nothingTested"], interest({ "other.high": m, phaseOne: 1 })],
  [
    ["interestRate.interestPartTooLarge"],
    interest({ "phaseTwo.cte98": 5, "phaseTwo.statutoryReserve": 1, phaseTwoInterest: 2 }),
  ],
  [["interestRate.nothingTested"], interest({ "other.high": m, phaseOne: -1 })],
  [["interestRate.phaseTwoIncomplete"], interest({ "phaseTwo.cte98": m })],
  [["interestRate.phaseTwoIncomplete"], interest({ "phaseTwo.statutoryReserve": m })],
  [["capital.negativeAdjustment"], { "capital.surplus": m, "capital.reinsuranceShortfall": -1, tac: 0 }],
  [
    ["businessRisk.expensesWithoutRevenue", "rbc.companion.c2.underwriting.revenue.total"],
    { c2: m, "businessRisk.generalExpenses": m },
  ],
  [["tax.partsExceed.mortgages"], { "mortgages.total.rbc": 100, "tax.mortgages.modco": 101 }],
  [["capitalNotes.incomplete.1"], { "capitalNotes.1.current": m, "capital.surplus": m, tac: 0 }],
  [["actionLevel.noTrendInputs"], { c4a: 200, tac: 250 }],
])("life-2022 warns of %j", (checks, inputs) => {
  expect(failedChecks("life-2022", { ...SOLVENT, ...inputs })).toEqual(checks);
});

test("a negative net amount at risk is named in the layout of 22 lines too", () => {
  const inputs = { ...SOLVENT, "mortality.groupReserves": m };
  expect(failedChecks("life-2021", inputs)).toEqual(["mortality.negative.groupAtRisk"]);
});

test("thin tranches cannot exceed their category", () => {
  expect(failedChecks("life-2025+2026-12-IRE", { ...SOLVENT, "clo.3.A.thin": m })).toEqual([
    "clo.thinExceedsAll",
  ]);
});

test.each([
  "equity.affiliatedCommon",
  "equity.privateCommon",
  "claimReserves.disabilityModcoCeded",
  "longevity.annuities",
  "businessRisk.commissionsAndTaxes",
])("a minus sign on %s is refused", (key) => {
  expect(() => calculateCompany("life-2025", { [key]: -1 })).toThrow("too low");
});
