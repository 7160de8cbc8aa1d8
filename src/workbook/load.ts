import { Result } from "../analysis/result";
import { InputError } from "../engine/errors";
import { type Company, emptyCompany } from "../intake/company";
import type { Version } from "../versions/version";
import type { Position } from "./addresses";
import { draw } from "./drawing";
import { Layout } from "./drawing/arrange";
import type { FormulaStyle } from "./formulas";
import { readOurSheets } from "./locate";
import { ownFactorEdits, withChanges } from "./ownFactors";
import { type Blanks, findBlanks } from "./read";
import { retireEdits } from "./retire";
import { planWorkbook, type WorkbookPlan } from "./sheets";
import { ABOUT, summaryPlace } from "./sheets/heading";
import { type Place, placeId } from "./sheets/plan";
import type { Edit, Outline, Spreadsheet } from "./spreadsheet";
import { unfinishedLoadText } from "./stamp";
import { emptyPlan, type FactorChanges, modelOfSheets, plannedCells, uncountedInputs } from "./standing";

/** What to change. What is left out stays as the workbook has it. */
export interface LoadRequest {
  readonly version?: Version;
  readonly formulaStyle?: FormulaStyle;
  /** The keys of repeating rows to make room for, such as `affiliates.10`. */
  readonly rows?: readonly string[];
  /** They belong to the version that is loaded, and may add or remove bands. */
  readonly factors?: FactorChanges;
}

/** Rewrites the blanks' factors, formulas and labels in place. Every input stays, and nothing is deleted. */
export async function loadVersion(spreadsheet: Spreadsheet, request: LoadRequest): Promise<void> {
  const { blanks, outline } = await openForChange(spreadsheet);
  await spreadsheet.apply(
    loadEdits(
      blanks,
      request,
      outline.sheets.map((sheet) => sheet.name),
    ),
  );
}

/** The blanks as they stand. Refuses a workbook that has none, or in which they are protected. */
export async function openForChange(spreadsheet: Spreadsheet): Promise<{ blanks: Blanks; outline: Outline }> {
  const outline = await spreadsheet.outline();
  const blanks = findBlanks(await readOurSheets(spreadsheet, outline));
  if (!blanks) throw new InputError("This workbook has no RBC blanks yet. Insert them first.");
  refuseProtected(blanks, outline);
  return { blanks, outline };
}

function refuseProtected({ found }: Blanks, outline: Outline): void {
  const ours = [...found.sheets.values()].map((sheet) => sheet.contents.name);
  const locked = outline.sheets.filter((sheet) => sheet.isProtected && ours.includes(sheet.name));
  if (locked.length === 0) return;
  const names = locked.map((sheet) => `"${sheet.name}"`).join(", ");
  throw new InputError(
    `Nothing was changed, because of protection on ${names}. Choose Review > Unprotect Sheet, and try again.`,
  );
}

export function loadEdits(blanks: Blanks, request: LoadRequest, takenNames: readonly string[]): Edit[] {
  const { found, stamp } = blanks;
  const { version = stamp.version, formulaStyle = stamp.formulaStyle } = request;
  if (version.formula !== stamp.version.formula) {
    throw new InputError(
      `This workbook holds the ${stamp.version.formula.title} blanks. Use a new one for ${version.name}.`,
    );
  }

  const standingVersions = [...new Set([...stamp.unfinished, stamp.version])];
  const standing = standingVersions.map((other) => modelOfSheets(found, other));
  const earlier = standing.map(emptyPlan);
  const model = modelOfSheets(found, version, request.rows, request.factors);
  const result = new Result(withChanges(readableCompany(blanks, version), request.factors), model);
  const plan = planWorkbook(result, formulaStyle, uncountedInputs(found, model, standing));
  const layout = new Layout(plan.sheets, found, takenNames);
  const needsFormat = (place: Place): boolean =>
    stamp.unfinished.length > 0 || !found.positionOf(place) || looksDifferent(place, plan, earlier);
  const { structure, contents, names, formats } = draw(plan, layout, { found, needsFormat });

  // Until the last edit clears this cell, every sheet says that it is between versions.
  const status = summaryPlace(ABOUT.unfinished);
  const begin = writeAt(found.positionOf(status), unfinishedLoadText([...standingVersions, version]));
  const end = writeAt(layout.positionOf(status), "");
  return [
    ...begin,
    ...structure,
    ...contents,
    ...ownFactorEdits(version, layout, request.factors),
    ...names,
    ...formats,
    ...retireEdits(plan, earlier, layout),
    ...end,
  ];
}

/** A load must work even while an input is wrong. The company only ranks the unverified factors. */
function readableCompany(blanks: Blanks, version: Version): Company {
  try {
    return blanks.company(version);
  } catch (error) {
    if (error instanceof InputError) return emptyCompany(version, blanks.stamp.companyName);
    throw error;
  }
}

function looksDifferent(place: Place, plan: WorkbookPlan, earlier: readonly WorkbookPlan[]): boolean {
  const lookIn = (other: WorkbookPlan): string => {
    const cell = plannedCells(other).get(placeId(place))?.cell;
    return [cell?.look, cell?.numberFormat, cell?.validation?.id].join("|");
  };
  return earlier.some((other) => lookIn(other) !== lookIn(plan));
}

function writeAt(position: Position | undefined, text: string): Edit[] {
  return position ? [{ kind: "write", ...position, cells: [[text]] }] : [];
}
