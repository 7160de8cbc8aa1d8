// The pages that are known only by the totals that the covariance page takes from them.
import { affiliatesPage } from "../../rules/affiliatesPage";
import { capitationsPage } from "../../rules/capitations";
import { disabilityPage } from "../../rules/disability";
import { enteredTotalsPage, totalsOf } from "../../rules/enteredTotals";
import { limitedBenefitPage } from "../../rules/limitedBenefitPage";
import { offBalanceSheetPage } from "../../rules/offBalanceSheet";
import { businessRiskPage } from "../businessRisk";
import { equityPage } from "../equity";
import { fixedIncomePage } from "../fixedIncome";
import { longTermCarePage } from "../longTermCare";
import { otherUnderwritingPage } from "../otherUnderwriting";
import { reinsurancePage } from "../reinsurance";
import { underwritingPage } from "../underwriting";

/** In the order of the affiliates page. */
export const AFFILIATES = {
  directInsurer: "Directly Owned Insurer Subject to RBC",
  indirectInsurer: "Indirectly Owned Insurer Subject to RBC",
  directHealth: "Directly Owned MCO Subject to RBC",
  indirectHealth: "Indirectly Owned MCO Subject to RBC",
  investment: "Investment Subsidiary",
  holdingCompany: "Holding Company Excess of Subsidiaries",
  directAlien: "Directly Owned Alien Insurer",
  indirectAlien: "Indirectly Owned Alien Insurers",
  parent: "Investment in Parent",
  nonInsurer: "Other Affiliates",
  fairValueExcess: "Market Value Excess Affiliate Common Stock",
};

export const ENTERED_PAGES = {
  affiliates: totalsOf(affiliatesPage, ...Object.entries(AFFILIATES)),
  offBalanceSheet: totalsOf(offBalanceSheetPage, ["total", "Off-Balance Sheet Items"]),
  fixedIncome: enteredTotalsPage({ ...fixedIncomePage.heading, title: "Fixed Income Assets" }, [
    ["withBonds", "Fixed Income Assets, Bonds Included"],
  ]),
  equity: totalsOf(
    equityPage,
    ["preferredTotal", "Unaffiliated Preferred Stock"],
    ["commonTotal", "Unaffiliated Common Stock"],
  ),
  underwriting: enteredTotalsPage(underwritingPage.heading, [["netRbc", "Net Underwriting Risk"]], "total"),
  otherUnderwriting: totalsOf(
    otherUnderwritingPage,
    ["shortGuarantees", "Rate Guaranty: 15-36 Months"],
    ["longGuarantees", "Rate Guaranty: Over 36 Months"],
    ["assessments", "Assessment Risk (Non-Guaranty Fund)"],
    ["stopLoss", "Stop Loss"],
  ),
  disability: totalsOf(disabilityPage, ["total", "Disability Income"]),
  longTermCare: totalsOf(longTermCarePage, ["total", "Long-Term Care"]),
  limitedBenefit: totalsOf(
    limitedBenefitPage,
    ["total", "Limited Benefit Plans"],
    ["stabilizationReserves", "Premium Stabilization Reserve (a Credit, So Negative)", { maximum: 0 }],
  ),
  reinsurance: totalsOf(reinsurancePage, ["total", "Total Reinsurance RBC"]),
  capitations: totalsOf(capitationsPage, ["total", "Intermediaries Credit Risk RBC"]),
  businessRisk: totalsOf(
    businessRiskPage,
    ["administrativeExpense", "Administrative Expense RBC"],
    ["nonUnderwritten", "Non-Underwritten and Limited Risk Business RBC"],
    ["guarantyFund", "Premiums Subject to Guaranty Fund Assessment"],
    ["growth", "Excessive Growth RBC"],
  ),
};
