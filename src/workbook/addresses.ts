import { columnLetters } from "../intake/tables/columnLetters";
import type { Area, SheetArea, SheetSetup } from "./spreadsheet";

export interface Position {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export { columnLetters };

/** Such as `C7`, or `$C$7` if it is absolute. */
export function cellAddress(row: number, column: number, absolute = false): string {
  const mark = absolute ? "$" : "";
  return `${mark}${columnLetters(column)}${mark}${row + 1}`;
}

export function areaAddress({ row, column, rows, columns }: Area, absolute = false): string {
  const first = cellAddress(row, column, absolute);
  return rows === 1 && columns === 1
    ? first
    : `${first}:${cellAddress(row + rows - 1, column + columns - 1, absolute)}`;
}

/** Always in quotes, since a name such as XR012 also reads as a cell. */
export function quoteSheet(name: string): string {
  return `'${name.replace(/'/g, "''")}'`;
}

export function fullAddress(area: SheetArea, absolute = false): string {
  return `${quoteSheet(area.sheet)}!${areaAddress(area, absolute)}`;
}

export function areaOf({ sheet, row, column }: Position): SheetArea {
  return { sheet, row, column, rows: 1, columns: 1 };
}

export function describePosition({ sheet, row, column }: Position): string {
  return `${quoteSheet(sheet)}!${cellAddress(row, column)}`;
}

/** Such as `$A:$F`, or `$A$1:$F$20` if the rows end. */
export function printArea({ printedColumns: columns, printedRows: rows }: SheetSetup): string {
  return rows === undefined
    ? `$A:$${columnLetters(columns - 1)}`
    : areaAddress({ row: 0, column: 0, rows, columns }, true);
}
