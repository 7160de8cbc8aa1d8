import { definePage, type Edition, sumDown } from "../declaration";
import { ChargeTable } from "../rules/charges";
import { type ConcentratedAsset, doublingAddOn, issuerBlocks } from "../rules/concentration";
import { bondCaption, CATEGORIES, preferredCaption, SIX_CLASSES } from "../rules/designations";
import { CONCENTRATED_CLOS } from "./clo";
import { lessCredit } from "./modco";
import { MORTGAGE_CLASSES } from "./mortgageLines";
import { resultLine, type TaxedResult } from "./taxed";

export const CONCENTRATION: TaxedResult = {
  name: "concentration",
  caption: "Asset Concentration",
  line: "concentration.total",
  taxedAs: "concentration",
};

export const HELD_IN_SUBSIDIARIES = {
  name: "subsidiaries",
  caption: "Additional RBC Already Held in Subsidiaries",
  source: "Subsidiaries' RBC reports, on the same holdings",
};

export const ISSUERS = 10;
const CONCENTRATED_MORTGAGES = ["cm2", "cm3", "cm4", "cm5", "cm6", "cm7"] as const;

function asset(name: string, caption: string, factorName = name): ConcentratedAsset {
  return { name, caption, addOn: doublingAddOn(factorName) };
}

export function concentratedAssets(edition: Edition): ConcentratedAsset[] {
  return [
    ...CATEGORIES.map((category) => asset(`bonds.${category}`, bondCaption(category))),
    ...(edition.has("cloFactors") ? CONCENTRATED_CLOS : []),
    ...SIX_CLASSES.map((designation) =>
      asset(`preferred.${designation}`, preferredCaption(designation), `equity.preferred.${designation}`),
    ),
    ...CONCENTRATED_MORTGAGES.map((name) => asset(`mortgages.${name}`, MORTGAGE_CLASSES[name])),
    asset("collateralLoans", "Collateral Loans", "otherAssets.collateralLoans"),
    asset("realEstate", "Investment Real Estate", "realEstate.investment"),
    asset("baRealEstate", "Schedule BA Real Estate", "realEstate.scheduleBa"),
    asset(
      "federalTaxCredits",
      "Federal Tax Credit Investments, Not Guaranteed",
      "realEstate.federalTaxCredits",
    ),
    asset("stateTaxCredits", "State Tax Credit Investments, Not Guaranteed", "realEstate.stateTaxCredits"),
    asset("otherTaxCredits", "Other Tax Credit Investments", "realEstate.otherTaxCredits"),
    asset("workingCapital.2", "NAIC 02 Working Capital Finance Investments", "otherAssets.workingCapital.2"),
    asset("residualTranches", "Residual Tranches or Interests", "otherAssets.residualTranches"),
    asset("otherLongTerm", "All Other Schedule BA Assets", "otherAssets.other"),
  ];
}

const HEADING = {
  key: "concentration",
  topic: "Concentration",
  title: "Asset Concentration Factor",
  notes: [
    "Pool holdings by issuer or borrower, together with those of insurance and investment subsidiaries, and enter " +
      "the ten largest. This charge comes on top of each asset's own.",
    "Rank without NAIC 1 holdings, then add those of the ten issuers. Leave out common stock, affiliated preferred " +
      "stock, the home office, policy loans, exempt bonds and CM1 mortgages.",
    "Designated Schedule BA assets go on the preferred stock lines, and Schedule BA mortgages on the mortgage " +
      "line that has their factor.",
  ],
};

export const concentrationPage = definePage(HEADING, (page) => {
  const { lines } = issuerBlocks(page, ISSUERS, concentratedAssets(page.edition));
  const charges = new ChargeTable(page, { name: "result", title: "Result", unnumbered: true });
  resultLine(charges, CONCENTRATION, lessCredit(charges, sumDown("rbc", lines), HELD_IN_SUBSIDIARIES));
});
