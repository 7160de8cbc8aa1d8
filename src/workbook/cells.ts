import type { ReadCell } from "./spreadsheet";

/** What stands in a cell, as the user would type it. */
export function typedText(cell: ReadCell | undefined): string {
  const value = cell?.formula ?? cell?.value ?? "";
  return typeof value === "object" ? value.error : String(value);
}

export function isVacant(cell: ReadCell | undefined): boolean {
  return cell?.formula === undefined && (cell?.value ?? "") === "";
}
