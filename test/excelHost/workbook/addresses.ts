import { invalidArgument } from "../refusal";

// The host reads addresses with its own code, so that it can catch a fault in the product's.

export const MOST_ROWS = 1_048_576;
export const MOST_COLUMNS = 16_384;

/** Rows and columns count from 0. */
export interface Rectangle {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

function columnIndex(letters: string): number {
  return [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function looksLikeCell(name: string): boolean {
  const [, letters, row] = /^([A-Z]{1,3})(\d+)$/i.exec(name) ?? [];
  if (letters) return columnIndex(letters) < MOST_COLUMNS && Number(row) <= MOST_ROWS;
  return /^(R\d*C?\d*|C\d*)$/i.test(name);
}

export function checkRectangle(area: Rectangle): Rectangle {
  const { row, column, rows, columns } = area;
  const isWhole = [row, column, rows, columns].every(Number.isInteger);
  const isOnSheet = row >= 0 && column >= 0 && row + rows <= MOST_ROWS && column + columns <= MOST_COLUMNS;
  if (isWhole && isOnSheet && rows > 0 && columns > 0) return area;
  throw invalidArgument(`${JSON.stringify(area)} is not a range.`);
}

/** Reads `C7`, `C7:D9`, `3:5` or `C:D`. Lists are refused, since their separator depends on the locale. */
export function parseAddress(address: string): Rectangle {
  const plain = address.replaceAll("$", "");
  if (!/^([A-Z]+\d+(:[A-Z]+\d+)?|\d+:\d+|[A-Z]+:[A-Z]+)$/i.test(plain)) {
    throw invalidArgument(`${address} is not the address of one rectangle.`);
  }
  const [first, last = first] = plain.split(":").map((corner) => /^([A-Z]*)(\d*)$/i.exec(corner)!);
  const row = first[2] ? Number(first[2]) - 1 : 0;
  const column = first[1] ? columnIndex(first[1]) : 0;
  const rows = last[2] ? Number(last[2]) - row : MOST_ROWS;
  const columns = last[1] ? columnIndex(last[1]) + 1 - column : MOST_COLUMNS;
  return checkRectangle({ row, column, rows, columns });
}

export function mapCells<T>(area: Rectangle, each: (row: number, column: number) => T): T[][] {
  const rows: T[][] = [];
  for (let row = area.row; row < area.row + area.rows; row++) {
    const cells: T[] = [];
    for (let column = area.column; column < area.column + area.columns; column++)
      cells.push(each(row, column));
    rows.push(cells);
  }
  return rows;
}
