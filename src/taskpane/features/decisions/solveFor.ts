import { describeDividend, largestDividend } from "../../../analysis/decisions/dividend";
import { assetSwitch, premiumGrowth } from "../../../analysis/decisions/moves";
import { type Goal, solve } from "../../../analysis/decisions/solve";
import { showGrowth, whyUnsolved } from "../../../analysis/decisions/wording";
import type { Result } from "../../../analysis/result";
import { show } from "../../../analysis/show";
import type { Decimal } from "../../../engine/decimal";
import { InputError } from "../../../engine/errors";
import type { Company } from "../../../intake/company";
import { readTypedNumber } from "../../../intake/tables/numbers";

/** The form, as the user has filled it in. An asset is its key, or "". */
export interface SolveChoices {
  readonly move: "dividend" | "growth" | "switch";
  /** In percent. */
  readonly target: string;
  readonly paidFrom: string;
  readonly limit: string;
  readonly sold: string;
  readonly bought: string;
}

export interface Solved {
  readonly sentence: string;
  /** Missing where no amount meets the target. */
  readonly after?: Result;
}

/** Nobody aims lower, so such a figure is a multiple that was typed for a percentage. */
const LOWEST_TARGET_PERCENT = 50;

export function solveFor(company: Company, choices: SolveChoices): Solved {
  const percent = readTypedNumber(choices.target.replace(/%\s*$/, ""));
  if (percent.lt(LOWEST_TARGET_PERCENT))
    throw new InputError(`The target is ${percent.toString()}%. Enter it in percent: 350 for 350%.`);
  const target = percent.dividedBy(100);

  if (choices.move === "dividend") {
    const limit = choices.limit.trim() === "" ? undefined : readTypedNumber(choices.limit);
    const dividend = largestDividend(company, { target, paidFrom: choices.paidFrom || undefined, limit });
    return { sentence: describeDividend(dividend), after: dividend.after };
  }
  const isGrowth = choices.move === "growth";
  const goal: Goal = isGrowth
    ? { output: "ratio", target, weights: premiumGrowth(company) }
    : { output: "ratio", target, weights: assetSwitch(choices.sold, choices.bought), direction: 1 };
  const showAmount = isGrowth ? showGrowth : (amount: Decimal) => `$${show(amount)}`;
  const solution = solve(company, goal);
  if (solution.kind !== "found") return { sentence: whyUnsolved(company, goal, solution, showAmount) };
  const { amount, after } = solution;
  const change = isGrowth ? `premiums ${amount.lt(0) ? "shrink" : "grow"} by` : "the switch is";
  return { sentence: `The ratio is on target when ${change} ${showAmount(amount.abs())}.`, after };
}
