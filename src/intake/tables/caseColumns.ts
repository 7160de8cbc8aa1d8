import type { Faults } from "../../engine/errors";
import { isAddress } from "../names";
import { type GridCell, textOf } from "./grid";
import { isCounting, isFigure } from "./headings";
import { isNumber } from "./numbers";
import type { Upright } from "./orientation";
import type { Vocabulary } from "./vocabulary";

/** A table whose names and headings have been found, and where to say what is wrong with it. */
export interface Survey {
  readonly table: Upright;
  readonly vocabulary: Vocabulary;
  readonly isCommaSeparated: boolean;
  readonly nameRows: readonly number[];
  readonly headingRow: number | undefined;
  readonly faults: Faults;
  readonly warnings: string[];
}

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** Those beside the names, in the order of `nameRows`. */
  readonly cells: readonly GridCell[];
}

const PROSE = "caption|description|label|note|comment|remark|source|explanation";
const CAPTION_HEADING = new RegExp(
  `^(line |statement |annual statement )?(${PROSE}|address|unit|choice|grade|key|name)(e?s)?$`,
  "i",
);
const NUMBERING_HEADING = /^(#|no\.?|id|index|ref(erence)?|(page|line|row|col(umn)?) ?(#|no\.?|number)?)$/i;
export const PROSE_HEADING = new RegExp(PROSE, "i");

const FIRST_GROUP = /^[-($]*\d{1,3}$/;
const LATER_GROUP = /^\d{3}(\.\d+)?\)?$/;

/** The columns that hold a case each. Any other that might have been meant as one is reported. */
export function findCaseColumns(survey: Survey): Column[] {
  const columns = columnsOf(survey);
  const open = columns.filter((column) => !isCaptionColumn(survey, column));
  const filled = open.filter((column) => column.cells.some((cell) => isValue(survey, cell)));
  const cases = filled.length > 0 ? filled : [onlyCase(survey, open)];

  for (const column of columns) {
    if (cases.includes(column)) checkHeading(survey, column, cases);
    else checkCaptions(survey, column, cases);
    checkSplitNumbers(survey, column, cases);
  }
  return cases;
}

export function isValue({ vocabulary }: Survey, cell: GridCell): boolean {
  return (
    isFigure(cell) ||
    typeof cell === "boolean" ||
    (cell !== undefined && vocabulary.isValueWord(textOf(cell)))
  );
}

function columnsOf({ table, nameRows, headingRow }: Survey): Column[] {
  const headings = (headingRow === undefined ? undefined : table.rows[headingRow]) ?? [];
  const rows = nameRows.map((row) => table.rows[row] ?? []);
  const indexes = new Set<number>();
  for (const cells of [headings, ...rows]) {
    cells.forEach((cell, index) => {
      if (cell !== undefined && index !== table.nameColumn) indexes.add(index);
    });
  }
  return [...indexes]
    .sort((left, right) => left - right)
    .map((index) => ({ index, heading: textOf(headings[index]), cells: rows.map((cells) => cells[index]) }));
}

function isCaptionColumn({ table }: Survey, { index, heading, cells }: Column): boolean {
  if (CAPTION_HEADING.test(heading) || NUMBERING_HEADING.test(heading)) return true;
  return index < table.nameColumn && isCounting(cells);
}

/** With no figure anywhere, the case is an empty one, or one whose faults must be told. */
function onlyCase({ table, nameRows }: Survey, open: readonly Column[]): Column {
  const empty = { index: -1, heading: "", cells: nameRows.map(() => undefined) };
  return open.find((column) => column.index > table.nameColumn) ?? empty;
}

function checkHeading(survey: Survey, column: Column, cases: readonly Column[]): void {
  const { table, headingRow, faults } = survey;
  if (column.heading !== "" || cases.length === 1) return;
  if (headingRow === undefined && column.index > table.nameColumn) return;
  const first = column.cells.findIndex((cell) => isValue(survey, cell));
  faults.add(
    placeOf(survey, column, first),
    `"${textOf(column.cells[first])}" is in a ${lineOfCells(survey)} with no heading. Name its case, or remove it.`,
  );
}

function checkCaptions(survey: Survey, column: Column, cases: readonly Column[]): void {
  const { table, vocabulary, nameRows, headingRow, faults, warnings } = survey;
  const { heading, index, cells } = column;
  const isKnown = isCaptionColumn(survey, column) || PROSE_HEADING.test(heading);
  // A turned table's titles and footers stand where its cases' names do.
  const isTitle = table.isTurned && cells.every((cell) => cell === undefined);
  if (headingRow !== undefined && heading !== "" && !isKnown && !isTitle) {
    const place = table.placeOf(headingRow, index);
    warnings.push(`${place}: "${heading}" has no figures, so it is not read as a case.`);
  }

  const isBetweenCases = index > (cases[0]?.index ?? index) && index < (cases.at(-1)?.index ?? index);
  cells.forEach((cell, at) => {
    if (cell === undefined) return;
    const text = textOf(cell);
    if (CAPTION_HEADING.test(heading) && isNumber(cell) && /\d/.test(text) && isEmptyIn(cases, at))
      faults.add(
        placeOf(survey, column, at),
        `The number ${text} is under "${heading}". Move it to its case.`,
      );

    const other = isBetweenCases && !isAddress(text) ? vocabulary.find(text) : undefined;
    const own = other && vocabulary.find(textOf(table.rows[nameRows[at] ?? 0]?.[table.nameColumn]));
    if (other && other.key !== own?.key)
      faults.add(
        placeOf(survey, column, at),
        `"${text}" starts a second table. Put all the names in one list.`,
      );
  });
}

function isEmptyIn(cases: readonly Column[], at: number): boolean {
  return cases.every((each) => each.cells[at] === undefined);
}

/** Without its quotation marks, 1,234 falls into two cells, and would be read as 1. */
function checkSplitNumbers(survey: Survey, column: Column, cases: readonly Column[]): void {
  const isCase = cases.includes(column);
  if (!survey.isCommaSeparated || survey.table.isTurned || (isCase && column.heading !== "")) return;
  const before = cases.find((each) => each.index === column.index - 1);
  if (
    !before ||
    (isCase && !column.cells.every((cell) => cell === undefined || LATER_GROUP.test(textOf(cell))))
  )
    return;
  column.cells.forEach((cell, at) => {
    const [first, later] = [textOf(before.cells[at]), textOf(cell)];
    if (!FIRST_GROUP.test(first) || !LATER_GROUP.test(later)) return;
    survey.faults.add(
      placeOf(survey, before, at),
      `${first},${later} could be one number or two. Put one number in quotation marks, or give two cases their headings.`,
    );
  });
}

function placeOf({ table, nameRows }: Survey, column: Column, at: number): string {
  return table.placeOf(nameRows[at] ?? 0, column.index);
}

function lineOfCells({ table }: Survey): string {
  return table.isTurned ? "row" : "column";
}
