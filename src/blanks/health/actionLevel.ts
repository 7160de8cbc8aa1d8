import {
  above,
  all,
  amountLine,
  type AmountTable,
  divide,
  given,
  optionalAmountInput,
  optionalUnsignedInput,
} from "../declaration";
import { type CombinedRatio, combinedRatioPage } from "../rules/combinedRatio";

function combinedRatio(table: AmountTable): CombinedRatio {
  const revenue = amountLine(table, "totalRevenue", "Total Revenue", optionalAmountInput, {
    key: "trend.revenue",
    source: "Page 4, Line 8",
  });
  const deductions = amountLine(table, "deductions", "Underwriting Deductions", optionalUnsignedInput, {
    key: "trend.deductions",
    source: "Page 4, Line 23",
  });
  return { ratio: divide(deductions, revenue), hasInputs: all(above(revenue, 0), given(deductions)) };
}

export const actionLevelPage = combinedRatioPage(combinedRatio);
