import type { Cell } from "../blanks/declaration/blank";
import type { Decimal } from "../engine/decimal";
import { Faults, InputError } from "../engine/errors";
import type { Value } from "../engine/value";
import { resolveVersion, versionNames } from "../versions/resolve";
import type { Version } from "../versions/version";
import type { Company } from "./company";
import { doubtAboutFactor, findUserFactor, unknownFactor } from "./factors";
import { resolveLine, UnknownLine, type UnverifiedAddresses } from "./lines";
import { describeKey, findLine, isAddress } from "./names";
import { isBlank, isWord, PREVIOUS, type RawValue, readInput, readNumber } from "./values";

/** A line or a factor as the user named it, with its value in each case. */
export interface NamedRow {
  readonly name: string;
  readonly values: readonly RawValue[];
  /** Where to find the name, or with an index that case's value, such as "plan.csv, row 7". */
  placeOf(caseIndex?: number): string;
}

export interface CaseTable {
  /** A case with `faults` of its own has those of its values put there, and does not stop the others. */
  readonly cases: readonly { readonly name: string; readonly version: Version; readonly faults?: Faults }[];
  readonly lines: readonly NamedRow[];
  readonly factors?: readonly NamedRow[];
  readonly unverifiedAddresses: UnverifiedAddresses;
}

interface Draft extends Company {
  readonly inputs: Map<string, Value>;
  readonly factors: Map<string, Decimal>;
  readonly fromPrevious: string[];
  readonly warnings: string[];
}

/** Checks a user's table of inputs, and gives a company for each case. Throws all of the table's faults at once. */
export function readCases(table: CaseTable): Company[] {
  const reader = new CaseReader(table);
  for (const row of table.lines) reader.readLine(row);
  for (const row of table.factors ?? []) reader.readFactor(row);
  return reader.finish();
}

class CaseReader {
  private readonly drafts: Draft[];
  private readonly versions: Version[];
  private readonly faults = new Faults();
  private readonly firstRows = new Map<string, NamedRow>();

  constructor(private readonly table: CaseTable) {
    this.drafts = table.cases.map(({ name, version }) => ({
      name,
      version,
      inputs: new Map(),
      factors: new Map(),
      fromPrevious: [],
      warnings: [],
    }));
    this.versions = [...new Set(table.cases.map((each) => each.version))];
  }

  readLine(row: NamedRow): void {
    const cells = this.faults.attempt(row.placeOf(), () => this.inputCells(row));
    if (!cells) return;
    this.drafts.forEach((draft, index) => {
      const raw = row.values[index];
      if (isBlank(raw)) return;
      const cell = cells.get(draft.version);
      if (!cell) {
        draft.warnings.push(`${draft.version.name} has no line "${row.name}", so its value is not counted.`);
        return;
      }
      const faults = this.table.cases[index]?.faults ?? this.faults;
      faults.attempt(`${row.placeOf(index)} (${row.name})`, () => readValue(draft, index, cell, raw));
    });
  }

  readFactor(row: NamedRow): void {
    const names = new Map(this.versions.map((version) => [version, findUserFactor(version, row.name)]));
    this.faults.attempt(row.placeOf(), () => {
      const name = [...names.values()].find((found) => found !== undefined);
      if (name === undefined) throw unknownFactor(this.versions, row.name);
      this.refuseRepeat(`the factor ${name}`, row);
    });
    this.drafts.forEach((draft, index) => {
      const value = this.faults.attempt(`${row.placeOf(index)} (${row.name})`, () =>
        readNumber(row.values[index]),
      );
      const name = names.get(draft.version);
      if (value === undefined) return;
      if (name === undefined) {
        draft.warnings.push(`${draft.version.name} has no factor "${row.name}", so your value is not used.`);
        return;
      }
      draft.factors.set(name, value);
      const doubt = doubtAboutFactor(draft.version, name, value);
      if (doubt !== undefined) draft.warnings.push(doubt);
    });
  }

  finish(): Company[] {
    this.faults.throwIfAny();
    return this.drafts;
  }

  /** The input that a row fills in each version that has its line. */
  private inputCells(row: NamedRow): Map<Version, InputCell> {
    const cells = new Map<Version, InputCell>();
    const key = this.keyOf(row);
    if (key === undefined) return cells;
    for (const version of this.versions) {
      const cell = describeKey(version, key);
      if (cell) cells.set(version, inputCell(version, key, cell, row.name));
    }
    const [first] = cells.values();
    if (!first && !row.values.every(isBlank)) {
      throw new InputError(
        `"${row.name}" is not a line of ${this.versions.map((version) => version.name).join(" or ")}.`,
      );
    }
    this.refuseRepeat(first?.key ?? key, row);
    return cells;
  }

  /** Undefined for an empty row that belongs to another year's list of inputs. */
  private keyOf(row: NamedRow): string | undefined {
    const { unverifiedAddresses } = this.table;
    try {
      const { key, warning } = resolveLine(row.name, {
        versions: this.versions,
        purpose: "input",
        unverifiedAddresses,
      });
      this.drafts.forEach((draft, index) => {
        if (warning !== undefined && !isBlank(row.values[index])) draft.warnings.push(warning);
      });
      return key;
    } catch (error) {
      const other = error instanceof UnknownLine ? this.otherVersionWith(row.name) : undefined;
      if (!other) throw error;
      if (row.values.every(isBlank)) return undefined;
      const inPlay = this.versions.map((version) => version.name).join(" or ");
      throw new InputError(
        `"${row.name}" is a line of ${other.name}, but not of ${inPlay}. Move its amount to another line.`,
      );
    }
  }

  private otherVersionWith(name: string): Version | undefined {
    if (isAddress(name)) return undefined;
    const formulas = this.versions.map((version) => version.formula);
    const related = versionNames()
      .map(resolveVersion)
      .filter((version) => formulas.includes(version.formula));
    return related.reverse().find((version) => findLine(version, name, "input"));
  }

  private refuseRepeat(what: string, row: NamedRow): void {
    const first = this.firstRows.get(what);
    if (first)
      throw new InputError(`"${row.name}" is given twice: ${first.placeOf()} also names ${what}. Keep one.`);
    this.firstRows.set(what, row);
  }
}

type InputCell = Required<Pick<Cell, "key" | "input">>;

function inputCell(version: Version, key: string, cell: Cell, typed: string): InputCell {
  if (cell.input) return { key, input: cell.input };
  const entry = cell.entryKey === undefined ? undefined : describeKey(version, cell.entryKey);
  if (entry?.input) return { key: entry.key, input: entry.input };

  const origin = cell.rule?.kind === "reference" ? describeKey(version, cell.rule.key) : undefined;
  const cure =
    origin && (origin.input ?? origin.entryKey)
      ? `Enter ${origin.key}, which it comes from.`
      : "Enter its detail, or the page's result.";
  throw new InputError(`"${typed}" (${cell.caption}) is calculated, so it cannot be an input. ${cure}`);
}

function readValue(draft: Draft, caseIndex: number, { key, input }: InputCell, raw: RawValue): void {
  if (input.priorYear && isWord(raw, PREVIOUS)) {
    const { yearsBack } = input.priorYear;
    if (caseIndex < yearsBack) {
      const needed = yearsBack === 1 ? "an earlier case" : `${yearsBack} earlier cases`;
      throw new InputError(
        `"${PREVIOUS}" needs ${needed} to take its figure from. Enter the figure itself here.`,
      );
    }
    draft.fromPrevious.push(key);
    return;
  }
  const value = readInput(raw, input);
  if (value !== undefined) draft.inputs.set(key, value);
}
