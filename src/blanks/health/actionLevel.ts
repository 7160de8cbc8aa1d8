import { above, all, divide, given, optionalAmountInput } from "../declaration";
import {
  actionLevelPage as withTrendTest,
  type CombinedRatio,
  combinedRatioTest,
} from "../rules/actionLevel";
import type { AmountTable } from "../rules/covariance";

function combinedRatio(table: AmountTable): CombinedRatio {
  const revenue = table
    .line(
      "totalRevenue",
      "Total Revenue",
      { amount: optionalAmountInput },
      { key: "trend.revenue", source: "Page 4, Line 8" },
    )
    .at("amount");
  const deductions = table
    .line(
      "deductions",
      "Underwriting Deductions",
      { amount: { ...optionalAmountInput, minimum: 0 } },
      {
        key: "trend.deductions",
        source: "Page 4, Line 23",
      },
    )
    .at("amount");
  return { ratio: divide(deductions, revenue), hasInputs: all(above(revenue, 0), given(deductions)) };
}

export const actionLevelPage = withTrendTest((page) => combinedRatioTest(page, combinedRatio));
