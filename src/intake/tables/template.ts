import type { Cell } from "../../blanks/declaration/blank";
import { type Input, UNITS } from "../../blanks/declaration/inputs";
import { modelOf } from "../../versions/model";
import type { Version } from "../../versions/version";
import { writeCsv } from "./csv";

const HEADINGS = ["line", "value", "address", "caption", "unit", "choices", "source", "note"];
const INSTEAD_OF_DETAIL = "A result: enter it only instead of its detail.";

/** A CSV file of every input and every result that can be entered, in printed order, with no values. */
export function templateOf(version: Version): string {
  const { cells } = modelOf(version);
  const rows = [...cells.values()].flatMap((cell) => {
    // An entry is listed once, under its result's own key.
    if (cell.resultKey !== undefined) return [];
    const input = cell.entryKey === undefined ? cell.input : cells.get(cell.entryKey)?.input;
    return input ? [rowOf(cell, input)] : [];
  });
  return writeCsv([HEADINGS, ...rows]);
}

function rowOf({ key, address = "", caption, line, entryKey }: Cell, input: Input): string[] {
  const notes = [entryKey === undefined ? undefined : INSTEAD_OF_DETAIL, line.note];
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
