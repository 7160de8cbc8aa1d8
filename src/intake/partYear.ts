import { isFlow } from "../blanks/rules/measures";
import { isDecimal } from "../engine/decimal";
import { InputError } from "../engine/errors";
import type { Company } from "./company";
import { describeKey } from "./names";
import { type RawValue, readNumber } from "./values";

/** The line that says how much of a year a case's flows cover. It is on no page of the blanks. */
export const MONTHS = "months";
export const WHOLE_YEAR = 12;

export function readMonths(raw: RawValue): number {
  const months = readNumber(raw)?.toNumber() ?? WHOLE_YEAR;
  if (Number.isInteger(months) && months >= 1 && months <= WHOLE_YEAR) return months;
  throw new InputError(`${months} is no part of a year. Enter a whole number of months from 1 to 12.`);
}

/** The company with a whole year's flows, so that tiers and floors see the size of its business. */
export function annualised(company: Company, months = WHOLE_YEAR): Company {
  if (months === WHOLE_YEAR) return company;
  const inputs = new Map(company.inputs);
  for (const [key, value] of inputs) {
    const cell = describeKey(company.version, key);
    if (cell && isFlow(cell) && isDecimal(value)) inputs.set(key, value.times(WHOLE_YEAR).dividedBy(months));
  }
  const notice = `Premium, claims and expenses cover ${months} of 12 months, and are annualised.`;
  return { ...company, inputs, warnings: [notice, ...company.warnings] };
}
