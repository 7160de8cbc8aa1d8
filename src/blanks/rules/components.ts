import {
  amountLine,
  type AmountTable,
  type Component,
  enterable,
  type EntryOptions,
  type Expression,
  NOT_NEGATIVE,
  reference,
  sum,
} from "../declaration";
import { rbcOf } from "./charges";
import {
  aclLine,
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

export function partLines(table: AmountTable, parts: readonly Part[]): Expression[] {
  return parts.map(([name, caption, amount]) => amountLine(table, name, caption, amount));
}

/** A component's own line, which the user may enter instead. */
export function componentTotal(
  table: AmountTable,
  { key, label }: Component,
  detail: Expression,
  entry: EntryOptions = {},
): void {
  const amount = enterable(detail, { ...entry, ...NOT_NEGATIVE });
  table.line(key, `Total ${label}`, { amount }, { key, isTotal: true });
}

/** A line for each part, then their total. */
export function componentLines(
  table: AmountTable,
  component: Component,
  parts: readonly Part[],
  entry: EntryOptions = {},
): void {
  table.section(`${component.label}: ${component.caption}`);
  componentTotal(table, component, sum(...partLines(table, parts)), entry);
}

/** The first component stands outside the square root. */
export function covarianceLine(
  table: AmountTable,
  components: readonly Component[],
  caption: string,
): Expression {
  const [outside = 0, ...independent] = components.map(({ key }) => reference(key));
  const amount = covarianceRule(table.page, components, sum(outside, rootSumOfSquares(independent)));
  return amountLine(table, "covariance", caption, amount, { key: "covariance", isTotal: true });
}

/** From the components to ACL. */
export function covarianceLines(table: AmountTable, components: readonly Component[]): void {
  table.section("Covariance and Operational Risk");
  const covariance = covarianceLine(table, components, "RBC After Covariance, Before Operational Risk");
  const withOperationalRisk = sum(covariance, operationalRiskLines(table, covariance));
  const total = table.line("total", "RBC After Covariance, with Operational Risk", {
    amount: withOperationalRisk,
  });
  aclLine(table, total.at("amount"));
  componentTable(table.page, components);
}
