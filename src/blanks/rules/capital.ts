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

export class CapitalTable {
  readonly table: TableBuilder<Column>;

  constructor(page: PageBuilder) {
    this.table = page.table(COLUMNS);
  }

  /** An amount that counts towards capital at the weight named like its line. A deduction's weight is negative. */
  item(name: string, caption: string, options: LineOptions = {}): CapitalLine {
    const adjusted = (line: CapitalLine): Expression => times(line.at("amount"), line.at("factor"));
    return this.table.line(
      name,
      caption,
      { amount: amountInput, factor: factor(`capital.${name}`), adjusted },
      options,
    );
  }

  warnOfNegative(adjustments: readonly CapitalLine[]): void {
    this.table.page.warn(
      "negativeAdjustment",
      any(...adjustments.map((line) => below(line.at("amount"), 0))),
      "Capital: an adjustment is negative. Enter it as a positive amount, since its factor gives the sign.",
    );
  }

  total(tac: Expression): void {
    const options = { key: "tac", mainColumn: "adjusted", isTotal: true };
    this.table.line("tac", "Total Adjusted Capital", { adjusted: enterable(tac, { limits: {} }) }, options);
  }
}
