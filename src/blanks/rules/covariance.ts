import {
  amountLine,
  type AmountTable,
  below,
  type Component,
  type Expression,
  factor,
  max,
  minus,
  named,
  type Operand,
  type PageBuilder,
  reference,
  square,
  squareRoot,
  sum,
  text,
  times,
  unsignedAmountInput,
} from "../declaration";

/** The square root of the sum of the squares: how risks that are taken as independent add up. */
export function rootSumOfSquares(risks: readonly Operand[]): Expression {
  return squareRoot(sum(...risks.map(square)));
}

/**
 * Names a formula's covariance rule. Call `componentTable` after the page's own lines: it lists the components
 * beside their labels, which is the range that `RBC.COVARIANCE` reads.
 */
export function covarianceRule(
  page: PageBuilder,
  components: readonly Component[],
  rule: Expression,
): Expression {
  const first = reference(`${page.key}.component.${components[0]?.key ?? ""}.label`);
  const last = reference(`${page.key}.component.${components.at(-1)?.key ?? ""}`);
  return named("COVARIANCE", [{ kind: "block", first, last }, text(page.edition.name)], rule);
}

export function componentTable(page: PageBuilder, components: readonly Component[]): void {
  const columns = { label: { caption: "Component", format: "text" }, amount: "RBC" } as const;
  const table = page.table(columns, { name: "component", title: "Components", unnumbered: true });
  for (const { key, label, caption } of components) {
    table.line(`component.${key}`, caption, { label: text(label), amount: reference(key) });
    page.warn(
      `negative.${key}`,
      below(reference(key), 0),
      `${label} is negative, which the covariance does not allow for. Check the signs of what goes into it.`,
    );
  }
}

/** The three lines of operational risk. Gives the net charge. */
export function operationalRiskLines(
  table: AmountTable,
  covariance: Expression,
  ownOffsets: readonly Expression[] = [],
): Expression {
  const rate = factor("operationalRisk.rate", "Basic operational risk, as a share of RBC after covariance");
  const gross = table.line("grossOperationalRisk", "Basic Operational Risk", {
    amount: times(rate, covariance),
  });
  const subsidiaries = table.line(
    "subsidiariesC4a",
    "C-4a of US Life Insurance Subsidiaries",
    { amount: unsignedAmountInput },
    { source: "Subsidiaries' RBC reports, at the share owned" },
  );
  const net = max(0, minus(gross.at("amount"), subsidiaries.at("amount"), ...ownOffsets));
  return amountLine(table, "netOperationalRisk", "Net Basic Operational Risk", net, {
    key: "operationalRisk",
  });
}

export function aclLine(table: AmountTable, totalRbc: Expression): void {
  const share = factor("acl.share", "Authorized Control Level, as a share of total RBC");
  table.line(
    "acl",
    "Authorized Control Level RBC",
    { amount: times(share, totalRbc) },
    { key: "acl", isTotal: true },
  );
}
