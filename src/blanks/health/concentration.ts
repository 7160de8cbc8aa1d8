import { definePage, type Edition, enterable, sumDown } from "../declaration";
import {
  CONCENTRATED_DESIGNATIONS,
  type ConcentratedAsset,
  doublingAddOn,
  type GrandTotal,
  issuerBlocks,
  warnOfMissingIssuers,
} from "../rules/concentration";
import { bondCaption, categoriesOf, preferredCaption } from "../rules/designations";
import { taxCreditClasses } from "../rules/taxCredits";

export const ISSUERS = 10;

export function asset(name: string, caption: string, factorName: string): ConcentratedAsset {
  return { name, caption, addOn: doublingAddOn(factorName, caption) };
}

export function concentratedAssets(edition: Edition): ConcentratedAsset[] {
  return [
    ...categoriesOf(...CONCENTRATED_DESIGNATIONS).map((category) =>
      asset(`bonds.${category}`, bondCaption(category), `bonds.${category}`),
    ),
    asset("collateralLoans", "Collateral Loans", "fixedIncome.collateralLoans"),
    asset("mortgages", "Mortgages", "fixedIncome.mortgages"),
    ...CONCENTRATED_DESIGNATIONS.map((designation) =>
      asset(`preferred.${designation}`, preferredCaption(designation), `equity.preferred.${designation}`),
    ),
    asset("otherLongTerm", "Other Long-Term Invested Assets", "fixedIncome.otherLongTerm"),
    asset("workingCapital.2", "NAIC 02 Working Capital Finance Investments", "fixedIncome.workingCapital.2"),
    ...taxCreditClasses(edition).map(({ name, caption }) => asset(name, caption, `fixedIncome.${name}`)),
    asset("common", "Unaffiliated Common Stock", "equity.common"),
  ];
}

const HEADING = {
  key: "concentration",
  topic: "Concentration",
  title: "Asset Concentration",
  notes: [
    "Pool the classes listed here by issuer, and enter the ten issuers with the largest carrying value. " +
      "This charge comes on top of each asset's own.",
    "Leave out US government, NAIC 1 and NAIC 6 holdings, affiliated stock, property and diversified funds. " +
      "A fund's underlying holdings count pro rata, and so do replicated assets other than indices.",
  ],
};

export function totalLine({ table, lines }: GrandTotal): void {
  table.line(
    "total",
    "Asset Concentration",
    { amount: sumDown("amount", lines), rbc: enterable(sumDown("rbc", lines)) },
    { key: "concentration.total", isTotal: true },
  );
}

export const concentrationPage = definePage(HEADING, (page) => {
  const grandTotal = issuerBlocks(page, ISSUERS, concentratedAssets(page.edition));
  totalLine(grandTotal);
  warnOfMissingIssuers(grandTotal, { result: "concentration.total", component: "h1" });
});
