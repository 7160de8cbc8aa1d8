import { type Expression, minus, type Operand, sum, times } from "../declaration";

export interface PremiumRiskTerms {
  readonly premium: Operand;
  /** The investment income adjustment. */
  readonly iia: Operand;
  /** The loss and LAE ratio at the target safety margin. */
  readonly riskFactor: Operand;
  readonly expenseRatio: Operand;
}

/** The discounted operating loss on a year's premium at the target safety margin. It can be negative. */
export function premiumRisk({ premium, iia, riskFactor, expenseRatio }: PremiumRiskTerms): Expression {
  return times(premium, minus(sum(times(iia, riskFactor), expenseRatio), 1));
}
