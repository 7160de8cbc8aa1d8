import { REAL_NIL } from "../blanks/declaration/inputs";
import { Faults, InputError } from "../engine/errors";
import { type NamedRow, readCases } from "../intake/cases";
import { type Company, emptyCompany } from "../intake/company";
import { isBlank, type RawValue } from "../intake/values";
import type { Model } from "../versions/model";
import type { Version } from "../versions/version";
import type { Position } from "./addresses";
import { describePosition, FoundSheets, readOurSheets } from "./locate";
import { factorPlace, SHIPPED_COLUMN, userColumn } from "./sheets/factorSheet";
import { summaryPlace } from "./sheets/heading";
import type { Place } from "./sheets/plan";
import type { CellValue, SheetContents, Spreadsheet } from "./spreadsheet";
import { readStamp, type Stamp } from "./stamp";
import { emptyPlan, modelOfSheets, plannedCells, uncountedInputs, userFactorNames } from "./standing";

/** The blanks that stand in a workbook. */
export class Blanks {
  readonly stamp: Stamp;
  /** The model of the workbook's own version, with the rows and bands that the sheets have. */
  readonly model: Model;
  private places?: ReadonlyMap<string | undefined, Place>;

  constructor(readonly found: FoundSheets) {
    this.stamp = readStamp(found);
    this.model = modelOfSheets(found, this.stamp.version);
  }

  /** The ACL that the sheets themselves show. It differs from the engine's if a formula was damaged. */
  get shownAcl(): CellValue | undefined {
    return this.found.cellAt(summaryPlace("acl"))?.value;
  }

  /** Where the sheets show a figure, such as `bonds.2.B.longTerm` or `factor:bonds.2.B`. */
  placeOf(key: string): Place | undefined {
    // Reversed, so that a figure which is shown twice keeps its first place.
    this.places ??= new Map(
      [...plannedCells(emptyPlan(this.model)).values()]
        .reverse()
        .map(({ cell, place }) => [cell.figure, place]),
    );
    return this.places.get(key);
  }

  /** The cell in which that figure stands now. */
  positionOf(key: string): Position | undefined {
    const place = this.placeOf(key);
    return place && this.found.positionOf(place);
  }

  /**
   * The company in the sheets, as it would be under a version: by default the workbook's own.
   * Throws an InputError that names each cell which cannot be read.
   */
  company(version: Version = this.stamp.version): Company {
    if (version.formula !== this.stamp.version.formula) {
      throw new InputError(
        `The workbook holds the ${this.stamp.version.formula.title} blanks, so it cannot take ${version.name}.`,
      );
    }
    const model = modelOfSheets(this.found, version);
    const faults = new Faults();
    const inputs = [...plannedCells(emptyPlan(model)).values()].flatMap(({ place, cell }) =>
      cell.content.kind === "input" && cell.figure !== undefined
        ? this.namedRow(cell.figure, place, faults)
        : [],
    );
    const ownFactors = userFactorNames(this.found, version).flatMap((name) =>
      this.namedRow(name, factorPlace(name, userColumn(version)), faults),
    );
    const typedOver = version === this.stamp.version ? this.typedOverFactors() : [];
    const factors = [
      ...ownFactors,
      ...typedOver.flatMap((name) => this.namedRow(name, factorPlace(name, SHIPPED_COLUMN), faults)),
    ];

    const cases = [{ name: this.stamp.companyName, version }];
    const read = faults.attempt("", () =>
      readCases({ cases, lines: inputs, factors, unverifiedAddresses: "warn" }),
    );
    faults.throwIfAny();
    const company = read?.[0] ?? emptyCompany(version);
    const warnings = [
      ...this.damage(),
      ...typedOver.map(
        (name) =>
          `The version's value of ${name} was typed over, and counts as yours. Use the column for your own value.`,
      ),
      ...uncountedInputs(this.found, model, [this.model]).map((input) => input.message),
    ];
    return { ...company, warnings: [...warnings, ...company.warnings] };
  }

  /** Factors in use whose cell no longer holds the version's value. */
  typedOverFactors(): string[] {
    if (this.stamp.unfinished.length > 0) return [];
    const own = userFactorNames(this.found, this.stamp.version);
    return [...this.model.factors.values()].flatMap(({ name, value }) => {
      const shown = this.found.cellAt(factorPlace(name, SHIPPED_COLUMN))?.value;
      return typeof shown === "number" && shown !== Number(value) && !own.includes(name) ? [name] : [];
    });
  }

  private namedRow(name: string, place: Place, faults: Faults): NamedRow[] {
    const cell = this.found.cellAt(place);
    const position = this.found.positionOf(place);
    if (!cell || !position) return [];
    const where = describePosition(position);
    const value = faults.attempt(`${where} (${name})`, () => rawValueOf(cell.value));
    // The sheet's formulas take a 0 typed over the version's value as a real nil.
    if (place.column === SHIPPED_COLUMN && value === 0)
      return [{ name, values: [REAL_NIL], placeOf: () => where }];
    return isBlank(value) ? [] : [{ name, values: [value], placeOf: () => where }];
  }

  /** Figures of the workbook's own version that are gone, and formulas that were typed over. */
  private damage(): string[] {
    if (this.stamp.unfinished.length > 0)
      return ["A version load did not finish, so the sheets are between versions. Load a version again."];
    const figures = [...plannedCells(emptyPlan(this.model)).values()].filter(
      ({ cell }) => cell.figure !== undefined,
    );
    const missing = figures.filter(({ place }) => !this.found.positionOf(place));
    const overwritten = figures.flatMap(({ place, cell }) => {
      const position = this.found.positionOf(place);
      const isCalculated = cell.content.kind === "rule" || cell.content.kind === "formula";
      return position && isCalculated && this.found.cellAt(place)?.formula === undefined
        ? [describePosition(position)]
        : [];
    });
    const cure = "Loading the version again restores the formulas.";
    return [
      ...listed(
        [...new Set(missing.map(({ place }) => place.row))],
        `are missing from the sheets, with any inputs that they held. ${cure}`,
        "Cells of the lines",
      ),
      ...listed(
        overwritten,
        `no longer hold their formulas, so the sheets may differ from this result. ${cure}`,
        "The cells",
      ),
    ];
  }
}

const MOST_LISTED = 5;

function listed(items: readonly string[], predicate: string, subject: string): string[] {
  if (items.length === 0) return [];
  const more = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : "";
  return [`${subject} ${items.slice(0, MOST_LISTED).join(", ")}${more} ${predicate}`];
}

function rawValueOf(value: CellValue | undefined): RawValue {
  if (value === undefined)
    throw new InputError("The formula has no saved value. Open the workbook, recalculate it and save it.");
  if (value !== null && typeof value === "object")
    throw new InputError(`The cell shows ${value.error}. Mend its formula.`);
  return value;
}

/** The blanks among these sheets, or undefined if none of the sheets is ours. */
export function findBlanks(sheets: readonly SheetContents[]): Blanks | undefined {
  const found = new FoundSheets(sheets);
  return found.sheets.size === 0 ? undefined : new Blanks(found);
}

/** The company in a workbook of our blanks, or undefined if it is some other workbook. */
export function readBlanks(sheets: readonly SheetContents[], version?: Version): Company | undefined {
  return findBlanks(sheets)?.company(version);
}

export async function openBlanks(spreadsheet: Spreadsheet): Promise<Blanks | undefined> {
  return findBlanks(await readOurSheets(spreadsheet, await spreadsheet.outline()));
}
