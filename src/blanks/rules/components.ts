import {
  type Component,
  enterable,
  type EntryOptions,
  type Expression,
  reference,
  sum,
} from "../declaration";
import { rbcOf } from "./charges";
import {
  aclLine,
  type AmountTable,
  componentTable,
  covarianceRule,
  operationalRiskLines,
  rootSumOfSquares,
} from "./covariance";

// The covariance page of the Health and P&C formulas.

export const COVARIANCE_HEADING = {
  key: "rbc",
  topic: "Covariance",
  title: "Calculation of Total Risk-Based Capital After Covariance",
};

export type Part = readonly [name: string, caption: string, rbc: Expression];

export function affiliatePart({ name, caption }: { name: string; caption: string }): Part {
  return [name, caption, rbcOf(`affiliates.${name}`)];
}

export const FAIR_VALUE_EXCESS = affiliatePart({
  name: "fairValueExcess",
  caption: "Fair Value Excess of Affiliated Common Stock",
});

/** A line for each part, then their total, which the user may enter instead. */
export function componentLines(
  table: AmountTable,
  { key, label, caption }: Component,
  parts: readonly Part[],
  entry: EntryOptions = {},
): void {
  table.section(`${label}: ${caption}`);
  const lines = parts.map(([name, partCaption, amount]) =>
    table.line(name, partCaption, { amount }).at("amount"),
  );
  const amount = enterable(sum(...lines), { ...entry, limits: { minimum: 0 } });
  table.line(key, `Total ${label}`, { amount }, { key, isTotal: true });
}

/** From the components to ACL. The first component stands outside the square root. */
export function covarianceLines(table: AmountTable, components: readonly Component[]): void {
  table.section("Covariance and Operational Risk");
  const [outside = 0, ...independent] = components.map(({ key }) => reference(key));
  const rule = covarianceRule(table.page, components, sum(outside, rootSumOfSquares(independent)));
  const covariance = table
    .line(
      "covariance",
      "RBC After Covariance, Before Operational Risk",
      { amount: rule },
      { key: "covariance", isTotal: true },
    )
    .at("amount");
  const withOperationalRisk = sum(covariance, operationalRiskLines(table, covariance));
  const total = table.line("total", "RBC After Covariance, with Operational Risk", {
    amount: withOperationalRisk,
  });
  aclLine(table, total.at("amount"));
  componentTable(table.page, components);
}
