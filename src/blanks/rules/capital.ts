import {
  amountInput,
  any,
  below,
  type DeclaredLine,
  enterable,
  type Expression,
  factor,
  type LineOptions,
  type PageBuilder,
  type TableBuilder,
  times,
} from "../declaration";
import { FACTOR_COLUMN, STATEMENT_VALUE } from "./charges";

export const CAPITAL_HEADING = {
  key: "capital",
  topic: "Capital",
  title: "Calculation of Total Adjusted Capital",
};

const COLUMNS = { amount: STATEMENT_VALUE, factor: FACTOR_COLUMN, adjusted: "Adjusted Capital" };
type Column = keyof typeof COLUMNS;
export type CapitalLine = DeclaredLine<Column>;

const OWNED = { source: "Affiliate's statement, at the share owned" };
const SUBSIDIARY_ITEMS = {
  subsidiaryAvr: "Asset Valuation Reserve of Life Subsidiaries",
  subsidiaryDividends: "Dividend Liability of Life Subsidiaries",
  tabularDiscounts: "Tabular Discounts (Medical) of P&C Subsidiaries",
  nonTabularDiscounts: "Non-Tabular Discounts of P&C Subsidiaries",
};

/** The options of the line that holds `tac`. */
export const TAC_LINE = { key: "tac", mainColumn: "adjusted", isTotal: true };

export class CapitalTable {
  readonly table: TableBuilder<Column>;

  constructor(page: PageBuilder) {
    this.table = page.table(COLUMNS);
  }

  /** An amount that counts towards capital at the weight named like its line. A deduction's weight is negative. */
  item(name: string, caption: string, options: LineOptions & { amount?: Expression } = {}): CapitalLine {
    const { amount = amountInput, ...lineOptions } = options;
    const adjusted = (line: CapitalLine): Expression => times(line.at("amount"), line.at("factor"));
    return this.table.line(
      name,
      caption,
      { amount, factor: factor(`capital.${name}`), adjusted },
      lineOptions,
    );
  }

  /** Adjustments for subsidiaries, in the order given. */
  subsidiaryItems(...names: (keyof typeof SUBSIDIARY_ITEMS)[]): CapitalLine[] {
    return names.map((name) => this.item(name, SUBSIDIARY_ITEMS[name], OWNED));
  }

  /** One line in the years that count them, and otherwise none. */
  nonAdmittedAffiliates(): CapitalLine[] {
    if (!this.table.page.has("nonAdmittedAffiliates")) return [];
    return [this.item("nonAdmittedAffiliates", "Carrying Value of Non-Admitted Insurance Affiliates")];
  }

  warnOfNegative(adjustments: readonly CapitalLine[]): void {
    this.table.page.warn(
      "negativeAdjustment",
      any(...adjustments.map((line) => below(line.at("amount"), 0))),
      "Capital: an adjustment is negative. Enter it as a positive amount, since its factor gives the sign.",
    );
  }

  total(tac: Expression): void {
    this.table.line("tac", "Total Adjusted Capital", { adjusted: enterable(tac, { limits: {} }) }, TAC_LINE);
  }
}
