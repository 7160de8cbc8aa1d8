// The formula of 2000, as far as the Academy's reports of December 2000 and February 2002 show it.
import type { Edition, PageDeclaration } from "../../declaration";
import { academyDisabilityPage } from "../../rules/academyDisability";
import { actionLevelPage } from "../../rules/actionLevel";
import { cappedConcentrationPage } from "./concentration";
import { covariancePage } from "./covariance";
import { capitalPage, ENTERED_PAGES as entered } from "./enteredPages";
import { equityPage } from "./equity";
import { longTermCarePage } from "./longTermCare";
import { managedCarePage } from "./managedCare";
import { mortalityPage } from "./mortality";
import { otherAssetsPage } from "./otherAssets";
import { partnershipsPage } from "./partnerships";
import { taxPage } from "./tax";
import { underwritingPage } from "./underwriting";

export { earlyComponents } from "./covariance";

export function earlyPages(edition: Edition): PageDeclaration[] {
  return [
    entered.bonds,
    entered.mortgages,
    equityPage,
    entered.separateAccounts,
    entered.realEstate,
    otherAssetsPage,
    partnershipsPage,
    entered.baMortgages,
    edition.has("cappedConcentration") ? cappedConcentrationPage : entered.concentration,
    entered.miscellaneous,
    entered.reinsurance,
    entered.offBalanceSheet,
    entered.healthPremiums,
    edition.has("academyDisability") ? academyDisabilityPage : entered.disability,
    longTermCarePage,
    underwritingPage,
    entered.otherUnderwriting,
    managedCarePage,
    entered.claimReserves,
    mortalityPage,
    entered.stabilization,
    entered.interestRate,
    entered.capitations,
    entered.businessRisk,
    ...(edition.has("taxEffects") ? [taxPage] : []),
    covariancePage,
    capitalPage,
    actionLevelPage(),
    entered.affiliates,
  ];
}
