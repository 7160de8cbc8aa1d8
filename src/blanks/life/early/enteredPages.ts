// The pages that no document prints for the year. Their results have the keys that later years give them.
import { definePage } from "../../declaration";
import { CAPITAL_HEADING, TAC_LINE } from "../../rules/capital";
import { capitationsPage } from "../../rules/capitations";
import { disabilityPage } from "../../rules/disability";
import { enteredTotal, enteredTotalsPage, totalsOf } from "../../rules/enteredTotals";
import { AFFILIATES_IN_C0, AFFILIATES_IN_C1CS, AFFILIATES_IN_C1O, affiliatesPage } from "../affiliates";
import { bondsPage } from "../bonds";
import { businessRiskPage } from "../businessRisk";
import { claimReservesPage } from "../claimReserves";
import { concentrationPage } from "../concentration";
import { healthPremiumsPage } from "../healthPremiums";
import { interestRatePage } from "../interestRate";
import { miscellaneousPage } from "../miscellaneous";
import { mortgagesPage } from "../mortgages";
import { offBalanceSheetPage } from "../offBalanceSheet";
import { otherUnderwritingPage } from "../otherUnderwriting";
import { realEstatePage } from "../realEstate";
import { reinsurancePage } from "../reinsurance";
import { scheduleBaMortgagesPage } from "../scheduleBaMortgages";
import { separateAccountsPage } from "../separateAccounts";
import { stabilizationPage } from "../stabilization";

const AFFILIATES = [...AFFILIATES_IN_C0, ...AFFILIATES_IN_C1CS, ...AFFILIATES_IN_C1O];

export const ENTERED_PAGES = {
  bonds: totalsOf(bondsPage, ["total", "Bonds"]),
  mortgages: totalsOf(mortgagesPage, ["total", "Mortgages"]),
  separateAccounts: totalsOf(
    separateAccountsPage,
    ["guaranteedTotal", "Separate Accounts with Guarantees, and Synthetic GICs"],
    ["surplusTotal", "Surplus in Non-Guaranteed Separate Accounts"],
  ),
  realEstate: totalsOf(
    realEstatePage,
    ["total", "Real Estate"],
    ["scheduleBaTotal", "Schedule BA Real Estate"],
  ),
  baMortgages: totalsOf(scheduleBaMortgagesPage, ["total", "Schedule BA Mortgages"]),
  concentration: totalsOf(concentrationPage, ["total", "Asset Concentration"]),
  miscellaneous: totalsOf(miscellaneousPage, ["total", "Miscellaneous Assets"]),
  reinsurance: totalsOf(reinsurancePage, ["total", "Reinsurance"]),
  offBalanceSheet: totalsOf(offBalanceSheetPage, ["total", "Off-Balance Sheet Items"]),
  healthPremiums: totalsOf(healthPremiumsPage, [
    "total",
    "Health Premiums, Other Than Disability and Long-Term Care",
  ]),
  disability: totalsOf(disabilityPage, ["total", "Disability Income"]),
  otherUnderwriting: totalsOf(otherUnderwritingPage, ["total", "Other Underwriting Risk"]),
  claimReserves: totalsOf(
    claimReservesPage,
    ["disabilityTotal", "Disability and Long-Term Care Claim Reserves"],
    ["otherTotal", "Other Health Claim Reserves"],
  ),
  stabilization: totalsOf(stabilizationPage, [
    "total",
    "Premium Stabilization Reserves (a Credit, So Negative)",
    { maximum: 0 },
  ]),
  interestRate: enteredTotalsPage({ ...interestRatePage.heading, title: "Interest Rate Risk" }, [
    ["total", "Interest Rate Risk"],
  ]),
  capitations: totalsOf(capitationsPage, ["total", "Health Credit Risk"]),
  businessRisk: totalsOf(
    businessRiskPage,
    ["total", "Business Risk"],
    ["healthTotal", "Health Administrative Expense Risk"],
  ),
  affiliates: totalsOf(affiliatesPage, ...AFFILIATES.map(({ name, caption }) => [name, caption] as const)),
};

const CAPITAL = {
  ...CAPITAL_HEADING,
  enteredOnly: true,
  notes: ["This page is not calculated, since its lines for this year are not known. Enter its total below."],
};

export const capitalPage = definePage(CAPITAL, (page) => {
  const table = page.table({ adjusted: "Adjusted Capital" });
  table.line("tac", "Total Adjusted Capital", { adjusted: enteredTotal({}) }, TAC_LINE);
});
