import { Result } from "../../analysis/result";
import { isDecimal } from "../../engine/decimal";
import { InputError } from "../../engine/errors";
import { type Outcome, Unavailable } from "../../engine/value";
import type { Blanks } from "../../workbook/read";
import type { CellValue } from "../../workbook/spreadsheet";

/** What the workbook held when it was last read. */
export type Reading =
  | { readonly kind: "opening" }
  | { readonly kind: "noBlanks" }
  /** The workbook, or the blanks in it, could not be opened. */
  | { readonly kind: "failed"; readonly error: unknown }
  /** The blanks are there, but some of their cells cannot be read. */
  | { readonly kind: "faulty"; readonly blanks: Blanks; readonly error: InputError }
  | {
      readonly kind: "calculated";
      readonly blanks: Blanks;
      readonly result: Result;
      /** Whether the ACL that the sheets show is the engine's. */
      readonly sheetsAgree: boolean;
    };

/** A spreadsheet's floating point stays far inside this. */
const HALF_A_DOLLAR = 0.5;

export function readingOf(blanks: Blanks | undefined): Reading {
  if (!blanks) return { kind: "noBlanks" };
  try {
    const result = new Result(blanks.company(), blanks.model);
    return { kind: "calculated", blanks, result, sheetsAgree: agree(result.outcome("acl"), blanks.shownAcl) };
  } catch (error) {
    if (error instanceof InputError) return { kind: "faulty", blanks, error };
    throw error;
  }
}

function agree(acl: Outcome, shown: CellValue | undefined): boolean {
  if (acl instanceof Unavailable) return typeof shown === "object" && shown !== null;
  return isDecimal(acl) && typeof shown === "number" && acl.minus(shown).abs().lt(HALF_A_DOLLAR);
}
