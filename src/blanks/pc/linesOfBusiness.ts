import type { Edition } from "../declaration";

export interface LineOfBusiness {
  readonly name: string;
  readonly caption: string;
  /** Set on a line that only later versions have. */
  readonly provision?: string;
}

export const MEDICAL_LINES = ["medicalOccurrence", "medicalClaimsMade"];

const LINES_OF_BUSINESS: readonly LineOfBusiness[] = [
  { name: "homeowners", caption: "Homeowners/Farmowners" },
  { name: "privateAuto", caption: "Private Passenger Auto Liability" },
  { name: "commercialAuto", caption: "Commercial Auto Liability" },
  { name: "workersCompensation", caption: "Workers' Compensation" },
  { name: "commercialMultiPeril", caption: "Commercial Multi-Peril" },
  { name: "medicalOccurrence", caption: "Medical Liability, Occurrence" },
  { name: "medicalClaimsMade", caption: "Medical Liability, Claims-Made" },
  { name: "specialLiability", caption: "Special Liability" },
  { name: "otherLiability", caption: "Other Liability" },
  { name: "fidelitySurety", caption: "Fidelity/Surety" },
  { name: "specialProperty", caption: "Special Property" },
  { name: "autoPhysicalDamage", caption: "Auto Physical Damage" },
  { name: "other", caption: "Other (Credit, Accident and Health)" },
  { name: "financialGuaranty", caption: "Financial/Mortgage Guaranty" },
  { name: "international", caption: "International" },
  { name: "propertyReinsurance", caption: "Reinsurance, Property and Financial" },
  { name: "liabilityReinsurance", caption: "Reinsurance, Liability" },
  { name: "productsLiability", caption: "Products Liability" },
  { name: "warranty", caption: "Warranty" },
  { name: "pet", caption: "Pet Insurance", provision: "petInsurance" },
];

export function linesOfBusiness(edition: Edition): LineOfBusiness[] {
  return LINES_OF_BUSINESS.filter(({ provision }) => provision === undefined || edition.has(provision));
}
