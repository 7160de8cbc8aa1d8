import { definePage, enterable, type EntryOptions, type PageDeclaration } from "../declaration";
import type { PageHeading } from "../declaration/blank";
import type { Enterable } from "../declaration/entered";
import { RBC_COLUMN } from "./charges";

export type EnteredTotal = readonly [name: string, caption: string, limits?: EntryOptions["limits"]];

export interface EnteredPage extends PageDeclaration {
  readonly totals: readonly EnteredTotal[];
}

const NOTE =
  "This page is not calculated, since its factors for this year are not known. Enter its RBC in the table below.";

/** A result with no detail, so that its entry stands where it does in the years that calculate it. */
export function enteredTotal(limits: EntryOptions["limits"] = { minimum: 0 }): Enterable<0> {
  return enterable(0, { limits });
}

/** A page that no document prints for the year. */
export function enteredTotalsPage(
  { key, topic, title }: PageHeading,
  totals: readonly EnteredTotal[],
  column = "rbc",
): EnteredPage {
  const declaration = definePage({ key, topic, title, enteredOnly: true, notes: [NOTE] }, (page) => {
    const table = page.table({ [column]: { caption: RBC_COLUMN, unnumbered: true } });
    for (const [name, caption, limits] of totals) {
      table.line(name, caption, { [column]: enteredTotal(limits) });
    }
  });
  return { ...declaration, totals };
}

/** Stands in for a page of later years, under its key and title. */
export function totalsOf({ heading }: PageDeclaration, ...totals: EnteredTotal[]): EnteredPage {
  return enteredTotalsPage(heading, totals);
}
