import { Result } from "../analysis/result";
import type { Decimal } from "../engine/decimal";
import { emptyCompany } from "../intake/company";
import { findUserFactor } from "../intake/factors";
import { type Model, modelFor } from "../versions/model";
import type { Version } from "../versions/version";
import type { FoundSheet, FoundSheets } from "./locate";
import { planWorkbook, type WorkbookPlan } from "./sheets";
import { CHECKS, type UncountedInput } from "./sheets/checkSheet";
import { factorPlace, FACTORS, userColumn } from "./sheets/factorSheet";
import { SUMMARY } from "./sheets/heading";
import { cellsOf, COLUMNS_MARK, LAYOUT_MARK, type Place, placeId, type PlannedCell } from "./sheets/plan";
import type { ReadCell } from "./spreadsheet";

// How the sheets that stand in a workbook compare with a version.

export function isEmpty(cell: ReadCell | undefined): boolean {
  return cell?.formula === undefined && [undefined, null, "", 0].some((empty) => cell?.value === empty);
}

/** The names of the factors that the user has a value for under this version. */
export function userFactorNames(found: FoundSheets, version: Version): string[] {
  const rows = [...(found.sheets.get(FACTORS)?.rows.keys() ?? [])].filter(
    (key) => !key.startsWith(LAYOUT_MARK),
  );
  return rows.filter((name) => !isEmpty(found.cellAt(factorPlace(name, userColumn(version)))));
}

/** New values for the user's own factors, by name. Undefined clears one. */
export type FactorChanges = ReadonlyMap<string, Decimal | undefined>;

/** A version's model with as many repeating rows, and such bands of the user's, as the workbook has. */
export function modelOfSheets(
  found: FoundSheets,
  version: Version,
  moreRows: readonly string[] = [],
  changes: FactorChanges = new Map(),
): Model {
  const rowKeys = [...found.sheets.values()].flatMap((sheet) => [...sheet.rows.keys()]);
  const factorNames = [...new Set([...userFactorNames(found, version), ...changes.keys()])]
    .filter((name) => !changes.has(name) || changes.get(name) !== undefined)
    .flatMap((name) => findUserFactor(version, name) ?? []);
  return modelFor(version, [...rowKeys, ...moreRows], factorNames);
}

const emptyPlans = new WeakMap<Model, WorkbookPlan>();

/** The sheets of a model with no company in them. */
export function emptyPlan(model: Model): WorkbookPlan {
  const plan = emptyPlans.get(model) ?? planWorkbook(new Result(emptyCompany(model.version), model), "plain");
  emptyPlans.set(model, plan);
  return plan;
}

const indexes = new WeakMap<WorkbookPlan, Map<string, PlannedCell>>();

/** A plan's cells by `placeId`. */
export function plannedCells(plan: WorkbookPlan): ReadonlyMap<string, PlannedCell> {
  const index =
    indexes.get(plan) ??
    new Map(plan.sheets.flatMap(cellsOf).map((planned) => [placeId(planned.place), planned]));
  indexes.set(plan, index);
  return index;
}

/** The amounts that the user entered on lines which this model lacks. They are kept, but count for nothing. */
export function uncountedInputs(
  found: FoundSheets,
  model: Model,
  standing: readonly Model[],
): UncountedInput[] {
  const wanted = plannedCells(emptyPlan(model));
  const standingCells = standing.map((other) => plannedCells(emptyPlan(other)));
  const isOurs = (id: string): boolean =>
    [wanted, ...standingCells].some((cells) =>
      ["label", "rule", "formula"].includes(cells.get(id)?.cell.content.kind ?? ""),
    );
  const pages = [...found.sheets.values()].filter((sheet) => ![SUMMARY, FACTORS, CHECKS].includes(sheet.key));

  return pages.flatMap(figurePlaces).flatMap((place) => {
    const value = found.cellAt(place)?.value;
    const id = placeId(place);
    if (
      typeof value !== "number" ||
      value === 0 ||
      wanted.get(id)?.cell.content.kind === "input" ||
      isOurs(id)
    )
      return [];
    const message =
      `${model.version.name} has no line ${place.row}, column ${place.column}, so the amount entered there is not counted. ` +
      "It is kept for other versions. If it still applies, enter it on the line that took its place.";
    return [{ place, message }];
  });
}

/** Each keyed line of a sheet, in each column named by the table that it stands in. */
function figurePlaces(sheet: FoundSheet): Place[] {
  let table = "";
  return [...sheet.rows.keys()].flatMap((row) => {
    if (row.startsWith(COLUMNS_MARK)) table = row.slice(COLUMNS_MARK.length);
    if (row.startsWith(LAYOUT_MARK)) return [];
    return [...(sheet.tables.get(table)?.keys() ?? [])].map((column) => ({
      sheet: sheet.key,
      table,
      row,
      column,
    }));
  });
}
