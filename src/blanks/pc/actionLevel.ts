import {
  above,
  all,
  amountInput,
  amountLine,
  type AmountTable,
  divide,
  given,
  type Input,
  optionalAmountInput,
  type Reference,
  sum,
} from "../declaration";
import { type CombinedRatio, combinedRatioPage } from "../rules/combinedRatio";

function combinedRatio(table: AmountTable): CombinedRatio {
  const figure = (name: string, caption: string, amount: Input = optionalAmountInput): Reference =>
    amountLine(table, name, caption, amount, { key: `trend.${name}`, source: "Statement of Income" });
  const earned = figure("earnedPremium", "Premiums Earned");
  const losses = figure("losses", "Losses Incurred");
  const adjustment = figure("adjustmentExpenses", "Loss Adjustment Expenses Incurred");
  const expenses = figure("expenses", "Other Underwriting Expenses Incurred");
  const writeIns = figure("writeIns", "Write-Ins for Underwriting Deductions", amountInput);
  const dividends = figure("dividends", "Dividends to Policyholders", amountInput);
  const written = figure("writtenPremium", "Net Premiums Written");
  return {
    ratio: sum(divide(sum(losses, adjustment, dividends), earned), divide(sum(expenses, writeIns), written)),
    hasInputs: all(above(earned, 0), above(written, 0), ...[losses, adjustment, expenses].map(given)),
  };
}

export const actionLevelPage = combinedRatioPage(combinedRatio);
