import type { Edition } from "../declaration";

interface TaxCreditClass {
  readonly name: string;
  readonly caption: string;
}

// A class keeps its name across the change, so that its input carries over.
const HOUSING_CREDITS: readonly TaxCreditClass[] = [
  { name: "federalGuaranteedTaxCredits", caption: "Federal Guaranteed Low Income Housing Tax Credits" },
  { name: "federalTaxCredits", caption: "Federal Non-Guaranteed Low Income Housing Tax Credits" },
  { name: "stateGuaranteedTaxCredits", caption: "State Guaranteed Low Income Housing Tax Credits" },
  { name: "stateTaxCredits", caption: "State Non-Guaranteed Low Income Housing Tax Credits" },
  { name: "otherTaxCredits", caption: "All Other Low Income Housing Tax Credits" },
];

const ALL_TAX_CREDITS: readonly TaxCreditClass[] = [
  { name: "stateGuaranteedTaxCredits", caption: "Yield Guaranteed State Tax Credit Investments" },
  { name: "federalTaxCredits", caption: "Qualifying Federal Tax Credit Investments" },
  { name: "stateTaxCredits", caption: "Qualifying State Tax Credit Investments" },
  { name: "otherTaxCredits", caption: "Other Tax Credit Investments" },
];

export function taxCreditClasses(edition: Edition): readonly TaxCreditClass[] {
  return edition.has("taxCreditInvestments") ? ALL_TAX_CREDITS : HOUSING_CREDITS;
}
