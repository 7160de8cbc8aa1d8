import type { Format } from "../blanks/declaration/blank";
import type { Decimal } from "../engine/decimal";
import { type Outcome, Unavailable } from "../engine/value";

/** Text even in JSON, where a null would count as 0 in many a script. */
const NOT_AVAILABLE = "#N/A";
const FACTOR_PLACES = 6;

export function jsonOf(outcome: Outcome): number | string {
  if (outcome instanceof Unavailable) return NOT_AVAILABLE;
  return typeof outcome === "string" ? outcome : outcome.toNumber();
}

/** A figure as a reader wants it: whole dollars, a ratio in percent. */
export function show(outcome: Outcome, format: Format = "amount"): string {
  if (outcome instanceof Unavailable) return NOT_AVAILABLE;
  if (typeof outcome === "string") return outcome;
  if (format === "ratio") return `${grouped(outcome.times(100), 1)}%`;
  if (format === "amount" || format === "count") return grouped(outcome, 0);
  return outcome.toDecimalPlaces(FACTOR_PLACES).toString();
}

function grouped(number: Decimal, places: number): string {
  // Rounding first keeps the sign off an amount that rounds to nil.
  const digits = number.toDecimalPlaces(places).toFixed(places);
  return digits.replace(/\d(?=(\d{3})+(\.|$))/g, "$&,");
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
