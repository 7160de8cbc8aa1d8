import type { InputKind } from "../../blanks/declaration/inputs";
import type { Decimal } from "../../engine/decimal";
import { Faults, InputError } from "../../engine/errors";
import type { Version } from "../../versions/version";
import { type NamedRow, readCases } from "../cases";
import type { Company } from "../company";
import { isBlank, type RawValue } from "../values";
import { parseGrid } from "./csv";
import { type Grid, type GridCell, isUnreadable } from "./grid";
import { type Layout, readLayout } from "./layout";
import { type DecimalMark, type Expected, NumberReader } from "./numbers";
import { standUpright } from "./orientation";
import { noticesOf, takeProposalHeading } from "./proposalHeading";
import { factorVocabulary, lineVocabulary, type Vocabulary } from "./vocabulary";

/** CSV, TSV or pasted text with what messages should call it, a grid, or the sheets of a workbook. */
export type UserTable = { readonly source: string; readonly text: string } | Grid | readonly Grid[];

export interface ReadOptions {
  /** What to multiply dollar amounts by, such as 1000. */
  readonly scale?: Decimal | number;
  /** Needed only where the table's own numbers do not tell. */
  readonly decimalMark?: DecimalMark;
}

const EXPECTED: Partial<Record<InputKind, Expected>> = { amount: "dollars", ratio: "small", factor: "small" };

/** A company for each case in a user's table of inputs. Throws all of the table's faults at once. */
export function readCompanies(table: UserTable, version: Version, options: ReadOptions = {}): Company[] {
  return readCompaniesUnder(table, [version], options).flat();
}

/** The same cases under each of several versions, in whose pages an address must mean the same. */
export function readCompaniesUnder(
  table: UserTable,
  versions: readonly Version[],
  options: ReadOptions = {},
): Company[][] {
  const vocabulary = lineVocabulary(versions);
  const faults = new Faults();
  const grid = gridOf(table, vocabulary);
  const layout = readLayout(grid, vocabulary, faults);
  if (options.scale === undefined) for (const fault of layout.scaleFaults) faults.add("", fault);

  const names = caseNames(layout);
  const cases = versions.flatMap((version) => names.map((name) => ({ name, version })));
  const lines = readValues(grid, layout, vocabulary, options, faults).map((row) =>
    spread(row, cases.length, (index) => index % names.length),
  );
  const companies = faults.attempt("", () => readCases({ cases, lines, unverifiedAddresses: "warn" })) ?? [];
  faults.throwIfAny();
  return versions.map((_, index) =>
    companies
      .slice(index * names.length, (index + 1) * names.length)
      .map((company) => ({ ...company, warnings: [...layout.warnings, ...company.warnings] })),
  );
}

export function caseNames({ headings }: Layout): string[] {
  return headings.map((heading, index) => heading || `Case ${index + 1}`);
}

/** Lays a user's table of factors over the companies: names, then one column of values or one for each case. */
export function withUserFactors(
  companies: readonly Company[],
  table: UserTable,
  { decimalMark }: ReadOptions = {},
): Company[] {
  const versions = [...new Set(companies.map((company) => company.version))];
  const vocabulary = factorVocabulary(versions);
  const faults = new Faults();
  const { grid, ...heading } = takeProposalHeading(gridOf(table, vocabulary), vocabulary);
  const notices = new Map(versions.map((version) => [version, noticesOf(heading, version, grid.source)]));
  const layout = readLayout(grid, vocabulary, faults);
  const rows = readValues(grid, layout, vocabulary, { decimalMark }, faults);
  const columns = faults.attempt(grid.source, () => factorColumns(layout.headings, companies)) ?? [];
  const factors = rows.map((row) => spread(row, companies.length, (index) => columns[index] ?? 0));
  const cases = companies.map(({ name, version }) => ({ name, version }));
  const read = faults.attempt("", () =>
    readCases({ cases, lines: [], factors, unverifiedAddresses: "warn" }),
  );
  faults.throwIfAny();

  return companies.map((company, index) => {
    const noughts = factors
      .filter((row) => row.values[index] !== undefined && isBlank(row.values[index]))
      .map((row) => `${row.placeOf(index)}: 0 leaves ${row.name} as it is. Write zero for a factor of nil.`);
    return {
      ...company,
      factors: new Map([...company.factors, ...(read?.[index]?.factors ?? [])]),
      warnings: [
        ...(notices.get(company.version) ?? []),
        ...company.warnings,
        ...layout.warnings,
        ...noughts,
        ...(read?.[index]?.warnings ?? []),
      ],
    };
  });
}

/** The one grid to read. Of a workbook's sheets, it is the only one that has the names. */
export function gridOf(table: UserTable, vocabulary: Vocabulary): Grid {
  return onlyGrid(table, {
    isLandmark: (cell) => vocabulary.find(cell) !== undefined,
    fits: (grid) => standUpright(grid, vocabulary).nameCount > 0,
    having: `name a ${vocabulary.noun}`,
  });
}

/** How to know a kind of table. */
interface TableKind {
  /** Knows words that it should have, each in a cell of its own. */
  readonly isLandmark: (cell: string) => boolean;
  readonly fits: (grid: Grid) => boolean;
  /** Ends the sentence "Several sheets…". */
  readonly having: string;
}

export function onlyGrid(table: UserTable, { isLandmark, fits, having }: TableKind): Grid {
  if ("text" in table) return parseGrid(table.text, table.source, isLandmark);
  if ("rows" in table) return table;
  const fitting = table.filter(fits);
  if (fitting.length > 1) {
    const sources = fitting.map((grid) => grid.source).join("; ");
    throw new InputError(`Several sheets ${having}: ${sources}. Choose one (--sheet).`);
  }
  const grid = fitting[0] ?? table[0];
  if (!grid) throw new InputError("The workbook has no sheet of cells. Save the table as CSV or .xlsx.");
  return grid;
}

/** Turns the text of numbers into numbers. Other text is left for `readCases` to judge. */
export function readValues(
  grid: Grid,
  layout: Layout,
  vocabulary: Vocabulary,
  options: ReadOptions,
  faults: Faults,
): NamedRow[] {
  const read = valueReader(grid, layout, vocabulary, options);
  return read(layout.headings.map((_, index) => ({ index, faults })));
}

/** The same for some of the cases at a time, each with a place for its faults. */
export function valueReader(
  grid: Grid,
  { entries }: Layout,
  vocabulary: Vocabulary,
  { scale, decimalMark }: ReadOptions,
): (cases: readonly { index: number; faults: Faults }[]) => NamedRow[] {
  const rows = entries.map((entry) => ({ ...entry, kind: vocabulary.find(entry.name)?.kind }));
  const figures = rows.filter(({ kind }) => kind !== "text" && kind !== "choice").flatMap((row) => row.cells);
  const numbers = new NumberReader(grid, figures, decimalMark);

  return (cases) =>
    rows.map(({ name, cells, kind, placeOf }) => ({
      name,
      placeOf: (at) => placeOf(at === undefined ? undefined : cases[at]?.index),
      values: cases.map(({ index, faults }) =>
        cells[index] === undefined
          ? undefined
          : faults.attempt(`${placeOf(index)} (${name})`, () => readCell(cells[index], kind, numbers, scale)),
      ),
    }));
}

/** What a cell gives an input of this kind. */
export function readCell(
  cell: GridCell,
  kind: InputKind | undefined,
  numbers: NumberReader,
  scale: ReadOptions["scale"],
): RawValue {
  if (isUnreadable(cell)) throw new InputError(cell.fault);
  if (kind === "text") return cell;
  if (kind === "choice") return cell === "0" || cell === "-" ? undefined : cell;
  const number = numbers.read(cell, kind && EXPECTED[kind]);
  return kind === "amount" && scale !== undefined ? (number?.times(scale) ?? cell) : (number ?? cell);
}

/** A row with a value for each of so many cases, from the column that each is given. */
export function spread(row: NamedRow, cases: number, columnOf: (caseIndex: number) => number): NamedRow {
  return {
    name: row.name,
    values: Array.from({ length: cases }, (_, index) => row.values[columnOf(index)]),
    placeOf: (index) => row.placeOf(index === undefined ? undefined : columnOf(index)),
  };
}

/** The column of factors for each company: by its name if the headings are the cases' names, or else in order. */
function factorColumns(headings: readonly string[], companies: readonly Company[]): number[] {
  const positions = new Map(headings.map((heading, index) => [heading.toLowerCase(), index]));
  const byName = companies.map((company) => positions.get(company.name.toLowerCase()) ?? -1);
  if (positions.size === headings.length && !byName.includes(-1)) return byName;
  if (headings.length === 1) return companies.map(() => 0);
  const isInOrder = byName.every(
    (column, index) => column < 0 || column === index || positions.size < headings.length,
  );
  if (headings.length === companies.length && isInOrder) return companies.map((_, index) => index);
  throw new InputError(
    `Its ${headings.length} columns of values do not match the cases. Give one column, or one for each case under its name.`,
  );
}
