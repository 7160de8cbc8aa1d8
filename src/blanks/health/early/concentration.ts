import { definePage } from "../../declaration";
import { CONCENTRATED_DESIGNATIONS, issuerBlocks } from "../../rules/concentration";
import { preferredCaption } from "../../rules/designations";
import { asset, concentrationPage as laterPage, ISSUERS, totalLine } from "../concentration";

const ASSETS = [
  ...CONCENTRATED_DESIGNATIONS.map((designation) =>
    asset(`bonds.${designation}`, `Class ${designation} Unaffiliated Bonds`, `bonds.${designation}`),
  ),
  asset("collateralLoans", "Collateral Loans", "fixedIncome.collateralLoans"),
  asset("mortgages", "Mortgages", "fixedIncome.mortgages"),
  ...["1", ...CONCENTRATED_DESIGNATIONS].map((designation) =>
    asset(`preferred.${designation}`, preferredCaption(designation), `equity.preferred.${designation}`),
  ),
  asset("otherLongTerm", "Other Long-Term Invested Assets", "fixedIncome.otherLongTerm"),
  asset("common", "Unaffiliated Common Stock", "equity.common"),
];

const HEADING = {
  ...laterPage.heading,
  notes: [
    "Pool the classes listed here by issuer, and enter the ten issuers with the largest statement value.",
    "Each add-on follows from the asset's own factor. Where that is required, give it on the factor sheet.",
  ],
};

export const concentrationPage = definePage(HEADING, (page) => {
  totalLine(issuerBlocks(page, ISSUERS, ASSETS));
});
