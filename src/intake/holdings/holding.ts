import type { AssetClass } from "../../blanks/declaration/holdings";
import type { Decimal } from "../../engine/decimal";
import type { Backing } from "./government";

/** An amount and who owes it. A name or a code is "" where the list does not give it. */
export interface Position {
  /** As the user counts, from 1. */
  readonly row: number;
  readonly amount: Decimal;
  /** The first six characters of the CUSIP. */
  readonly issuerCode: string;
  readonly issuer: string;
  readonly description: string;
}

/** One row of a list, as read. It knows of no formula. */
export interface Holding extends Position {
  readonly assetClass: AssetClass;
  /** A category, a class with no category, or `exempt`. Common stock has "". */
  readonly category: string;
  readonly backing?: Backing;
}

export interface Unplaced {
  readonly row: number;
  readonly amount: Decimal;
  readonly reason: string;
}

export function nameOf({ issuer, description, issuerCode, row }: Position): string {
  return (issuer || description || issuerCode || `Row ${row}`).replace(/\s+/g, " ");
}

const MOST_ROWS_LISTED = 10;

/** Such as "rows 3, 4 and 9", for a message. */
export function listRows(items: readonly { readonly row: number }[]): string {
  const shown = items.slice(0, MOST_ROWS_LISTED).map(({ row }) => row);
  const more = items.length > shown.length ? ` and ${items.length - shown.length} more` : "";
  return `${items.length === 1 ? "row" : "rows"} ${shown.join(", ")}${more}`;
}
