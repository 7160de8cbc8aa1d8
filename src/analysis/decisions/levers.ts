import type { Input } from "../../blanks/declaration/inputs";
import { type Decimal, isDecimal } from "../../engine/decimal";
import { InputError } from "../../engine/errors";
import { type Outcome, Unavailable } from "../../engine/value";
import { Result } from "../result";
import { modelFor } from "../../versions/model";
import type { Company } from "../../intake/company";

/** An input that a question moves, and where it stands now. */
export interface Lever {
  /** The key of the input cell. */
  readonly key: string;
  readonly input: Input;
  /** For a result that can be entered, this is its value, whether entered or calculated. */
  readonly start: Decimal;
}

/** A company's result, on pages that have a row for each of these inputs. */
export function resultWithRoomFor(company: Company, keys: readonly string[]): Result {
  const model = modelFor(company.version, [...company.inputs.keys(), ...keys], company.factors.keys());
  return new Result(company, model);
}

/** Throws for an input that has no amount to add to. */
export function leverOf(result: Result, key: string): Lever {
  const cell = result.model.cells.get(key);
  if (!cell?.input) throw new InputError(`${key} is not an input of ${result.company.version.name}.`);
  const start = result.outcome(cell.resultKey ?? key);
  if (!isDecimal(start))
    throw new InputError(`${cell.resultKey ?? key} is not a number, so nothing can be added to it.`);
  // Adding a dollar to such an input would swap its cautious default for a figure of one dollar.
  if (cell.input.optional && cell.resultKey === undefined && !result.company.inputs.has(key)) {
    throw new InputError(`${key} is not given, so nothing can be added to it. Enter it first.`);
  }
  return { key, input: cell.input, start };
}

/** An output that must be a number. It throws the output's own `Unavailable` if it has none. */
export function asNumber(key: string, outcome: Outcome): Decimal {
  if (outcome instanceof Unavailable) throw outcome;
  if (isDecimal(outcome)) return outcome;
  throw new InputError(
    `${key} is "${outcome}" here, not a number. Choose a figure such as acl or ratio, of a company that has RBC.`,
  );
}
