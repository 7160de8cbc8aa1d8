// The formula for managed care organizations, as far as the Academy's reports of December 2000 show it.
import type { Edition, PageDeclaration } from "../../declaration";
import { academyDisabilityPage } from "../../rules/academyDisability";
import { actionLevelPage } from "../../rules/actionLevel";
import { capitalPage } from "../capital";
import { concentrationPage } from "./concentration";
import { covariancePage } from "./covariance";
import { ENTERED_PAGES as entered } from "./enteredPages";
import { propertyPage } from "./property";
import { receivablesPage } from "./receivables";

export { earlyComponents } from "./covariance";

export function earlyPages(edition: Edition): PageDeclaration[] {
  return [
    entered.affiliates,
    entered.offBalanceSheet,
    entered.fixedIncome,
    entered.equity,
    propertyPage,
    concentrationPage,
    entered.underwriting,
    entered.otherUnderwriting,
    edition.has("academyDisability") ? academyDisabilityPage : entered.disability,
    entered.longTermCare,
    entered.limitedBenefit,
    entered.reinsurance,
    entered.capitations,
    receivablesPage,
    entered.businessRisk,
    covariancePage,
    capitalPage,
    actionLevelPage(),
  ];
}
