import { Result } from "../../analysis/result";
import type { Decimal } from "../../engine/decimal";
import { Faults } from "../../engine/errors";
import { emptyCompany } from "../../intake/company";
import { findUserFactor } from "../../intake/factors";
import { type Model, modelFor } from "../../versions/model";
import { resolveVersion, versionNames } from "../../versions/resolve";
import type { Version } from "../../versions/version";
import { typedText } from "../cells";
import type { FoundSheets } from "./locate";
import { planWorkbook, type WorkbookPlan } from "../sheets";
import { factorPlace, FACTORS, USER_COLUMN_MARK, USER_HEADING, userColumn } from "../sheets/factorSheet";
import { LAYOUT_MARK, type PlannedCell } from "../sheets/plan";
import type { ReadCell } from "../spreadsheet";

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
  const rowKeys = [...found.sheets.values()]
    .flatMap((sheet) => [...sheet.rows.keys()])
    .filter((key) => /\.\d+(\.|$)/.test(key));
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

/** The versions that have been loaded, each of which has left its column on the factor sheet. */
export function pastVersions(found: FoundSheets): Version[] {
  const sheet = found.sheets.get(FACTORS);
  const header = sheet?.contents.cells[sheet.rows.get("#header") ?? -1] ?? [];
  const headings = [...(sheet?.tables.get(FACTORS)?.keys() ?? []), ...header.map(typedText)];
  return [...new Set(headings.flatMap((heading) => versionHeading(heading) ?? []))];
}

/** The version whose column of the user's values has this name or caption, if this release knows it. */
export function versionHeading(heading: string | undefined): Version | undefined {
  const mark = [USER_COLUMN_MARK, USER_HEADING].find((start) => heading?.startsWith(start));
  if (heading === undefined || mark === undefined) return undefined;
  return new Faults().attempt("", () => resolveVersion(heading.slice(mark.length)));
}

const keptPlans = new WeakMap<FoundSheets, Map<Version, WorkbookPlan>>();

/** The empty plan of a version, with the rows that these sheets have. */
export function planOfSheets(found: FoundSheets, version: Version): WorkbookPlan {
  const plans = keptPlans.get(found) ?? new Map<Version, WorkbookPlan>();
  const plan = plans.get(version) ?? emptyPlan(modelOfSheets(found, version));
  keptPlans.set(found, plans.set(version, plan));
  return plan;
}

/** What the first version that has it plans for a cell. Those that the workbook is known to have held are asked first. */
export function cellInAnyVersion(
  found: FoundSheets,
  { formula }: Version,
  cellIn: (plan: WorkbookPlan) => PlannedCell | undefined,
): PlannedCell | undefined {
  const shipped = versionNames()
    .filter((name) => name.startsWith(formula.name))
    .map(resolveVersion);
  for (const version of new Set([...pastVersions(found), ...shipped])) {
    const planned = version.formula === formula ? cellIn(planOfSheets(found, version)) : undefined;
    if (planned && planned.cell.content.kind !== "crossedOut") return planned;
  }
  return undefined;
}
