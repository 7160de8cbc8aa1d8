import { Result } from "../../analysis/result";
import { InputError } from "../../engine/errors";
import { agree, type Blanks } from "../../workbook/reading";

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
