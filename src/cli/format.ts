import { NOT_AVAILABLE } from "../analysis/show";
import { type Outcome, Unavailable } from "../engine/value";

/** A figure that cannot be had is text even in JSON, where a null would count as 0 in many a script. */
const MOST_LISTED = 10;

export function jsonOf(outcome: Outcome): number | string {
  if (outcome instanceof Unavailable) return NOT_AVAILABLE;
  return typeof outcome === "string" ? outcome : outcome.toNumber();
}

export function shortList(items: readonly string[]): string {
  const more = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : "";
  return items.slice(0, MOST_LISTED).join(", ") + more;
}

/** Lines up rows of cells. The columns whose indexes are given are aligned to the right. */
export function columns(
  rows: readonly (readonly string[])[],
  rightAligned: readonly number[] = [],
): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  const pad = (cell: string, index: number): string =>
    rightAligned.includes(index) ? cell.padStart(widths[index] ?? 0) : cell.padEnd(widths[index] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
