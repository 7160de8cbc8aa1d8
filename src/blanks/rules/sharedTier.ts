import { type Expression, max, min, minus, type Operand, sum, times } from "../declaration";

/** The part of an amount that falls in a first tier, after earlier amounts have taken their parts of it. */
export function partInFirstTier(
  amount: Operand,
  allowance: Operand,
  earlierParts: readonly Operand[],
): Expression {
  return max(0, min(amount, minus(allowance, ...earlierParts)));
}

export function twoTierCharge(terms: {
  amount: Operand;
  partInFirstTier: Operand;
  firstFactor: Operand;
  excessFactor: Operand;
}): Expression {
  const excess = minus(max(0, terms.amount), terms.partInFirstTier);
  return sum(times(terms.partInFirstTier, terms.firstFactor), times(excess, terms.excessFactor));
}
