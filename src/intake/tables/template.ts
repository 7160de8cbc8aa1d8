import type { Cell } from "../../blanks/declaration/blank";
import { type Input, UNITS } from "../../blanks/declaration/inputs";
import { isNeverCalculated, modelOf } from "../../versions/model";
import type { Version } from "../../versions/version";
import { writeCsv } from "./csv";

const HEADINGS = ["line", "value", "address", "caption", "unit", "choices", "source", "note"];
const INSTEAD_OF_DETAIL = "A result: enter it only instead of its detail.";
const NEVER_CALCULATED = "This version does not calculate it: enter the total.";

/** A CSV file of every input and every result that can be entered, in printed order, with no values. */
export function templateOf(version: Version): string {
  const model = modelOf(version);
  const { cells } = model;
  const rows = [...cells.values()].flatMap((cell) => {
    // An entry is listed once, under its result's own key.
    if (cell.resultKey !== undefined) return [];
    const entry = cell.entryKey === undefined ? undefined : cells.get(cell.entryKey);
    const input = (entry ?? cell).input;
    const note = isNeverCalculated(model, cell) ? NEVER_CALCULATED : INSTEAD_OF_DETAIL;
    return input ? [rowOf(cell, input, entry && note)] : [];
  });
  return writeCsv([HEADINGS, ...rows]);
}

function rowOf({ key, address = "", caption, line }: Cell, input: Input, note?: string): string[] {
  const notes = [note, line.note];
  const choices = input.choices?.join(" / ") ?? "";
  return [
    key,
    "",
    address,
    caption,
    UNITS[input.kind],
    choices,
    line.source ?? "",
    notes.filter(Boolean).join(" "),
  ];
}
