import { all, any, type Condition, equal, type Reference, text, unequal } from "../../engine/expression";

export type InputKind = "amount" | "ratio" | "factor" | "count" | "choice" | "text";

export interface Input {
  readonly kind: InputKind;
  /** Set where 0 means "not given", because Excel may send a blank as 0. The text `zero` enters a real nil. */
  readonly optional?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly choices?: readonly string[];
  /** The choice that a blank stands for. */
  readonly defaultChoice?: string;
  /** On a prior-year input: which figure of which earlier year it repeats. */
  readonly priorYear?: { readonly key: string; readonly yearsBack: number };
}

export const UNITS: Record<InputKind, string> = {
  amount: "dollars",
  ratio: "fraction (0.85 for 85%)",
  factor: "number",
  count: "count",
  choice: "choice",
  text: "text",
};

/** The word that enters a real nil where 0 means "not given". */
export const REAL_NIL = "zero";

export const amountInput: Input = { kind: "amount" };
/** Also for an amount that a rule deducts, where a minus sign would add it instead. */
export const unsignedAmountInput: Input = { kind: "amount", minimum: 0 };
export const optionalAmountInput: Input = { kind: "amount", optional: true };
export const optionalUnsignedInput: Input = { kind: "amount", optional: true, minimum: 0 };
export const shareInput: Input = { kind: "ratio", minimum: 0, maximum: 1 };
export const countInput: Input = { kind: "count", optional: true, minimum: 0 };
export const textInput: Input = { kind: "text" };

export function priorYearInput(key: string, yearsBack = 1): Input {
  return { kind: "amount", optional: true, priorYear: { key, yearsBack } };
}

/** The same, for a figure whose rule makes no difference between nil and not given. */
export function priorYearOrNilInput(key: string): Input {
  return { ...priorYearInput(key), optional: false };
}

/** An input with a fixed list of answers, and the way to ask which one was chosen. */
export class Choice<Option extends string> implements Input {
  readonly kind = "choice";

  constructor(
    readonly choices: readonly Option[],
    readonly defaultChoice?: Option,
  ) {}

  is(input: Reference, ...options: Option[]): Condition {
    if (this.defaultChoice === undefined || !options.includes(this.defaultChoice)) {
      return any(...options.map((option) => equal(input, text(option))));
    }
    const others = this.choices.filter((choice) => !options.includes(choice));
    return all(...others.map((other) => unequal(input, text(other))));
  }
}

export function yesOrNo(defaultChoice: "yes" | "no"): Choice<"yes" | "no"> {
  return new Choice(["yes", "no"], defaultChoice);
}
