import type { Format } from "../../blanks/declaration/blank";
import type { Outcome } from "../../engine/value";
import type { Look } from "../sheets/looks";

/** A sheet of findings, as plain data. Unlike the blanks, it is written once and never looked for again. */
export interface Report {
  /** If the workbook has a sheet of this name, a number is added. Names that start with "RBC " are for the blanks. */
  readonly sheetName: string;
  readonly title: string;
  readonly subtitles?: readonly string[];
  /** What a reader must not miss, such as the status of a proposal. In red, under the subtitles. */
  readonly warnings?: readonly string[];
  /** One under another. Tables share the sheet's columns, each of which takes the greatest width asked of it. */
  readonly tables: readonly ReportTable[];
  /** At the foot. */
  readonly notes?: readonly string[];
  /** Keeps all that is above the first table's rows in view, and prints it on every page. */
  readonly freezesHeader?: boolean;
  /** Shrinks it to one printed page. */
  readonly fitsOnePage?: boolean;
}

export interface ReportTable {
  /** By which formulas and the caller find its cells. */
  readonly key?: string;
  readonly heading?: string;
  /** A table whose columns have no captions has no header row. */
  readonly columns: readonly ReportColumn[];
  readonly rows: readonly ReportRow[];
  /** Under the table. */
  readonly notes?: readonly string[];
}

export interface ReportColumn {
  readonly caption?: string;
  /** In characters. */
  readonly width?: number;
  /** A column with none holds text, which is set to the left and wraps. Figures are set to the right. */
  readonly format?: ReportFormat;
}

/** The format of a line of the blanks, a signed change in percent or in points of a ratio, or one of Excel's own. */
export type ReportFormat = Format | "change" | "points" | { readonly numberFormat: string };

export interface ReportRow {
  readonly key?: string;
  /** In the order of the columns. */
  readonly cells: readonly (ReportValue | ReportCell)[];
  /** Such as `total`, `section` or `headline`. */
  readonly look?: Look;
  /** For the row's figures, in place of their columns' formats. */
  readonly format?: ReportFormat;
}

/** A string is always text. A figure that cannot be had shows as #N/A. */
export type ReportValue = Outcome | number | undefined;

export interface ReportCell {
  /** With a formula, this is the value that a file saves beside it. */
  readonly value?: ReportValue;
  /** In English, without its `=`. */
  readonly formula?: (cells: ReportAddresses) => string;
  /** `input` marks a cell for the user to change. */
  readonly look?: Look;
  readonly format?: ReportFormat;
}

/** A table or row is named by its key or its index, and a column by its index. */
export interface ReportPlace {
  readonly table: string | number;
  readonly row: string | number;
  readonly column: number;
}

/** What a formula can refer to. What a place leaves out is that of the formula's own cell. */
export interface ReportAddresses {
  at(place: Partial<ReportPlace>): string;
  /** The range from one corner to the other. */
  span(first: Partial<ReportPlace>, last: Partial<ReportPlace>): string;
}
