import { InputError } from "../engine/errors";
import { resolveVersion } from "../versions/resolve";
import type { Version } from "../versions/version";
import type { FormulaStyle } from "./formulas";
import type { FoundSheets } from "./locate";
import { ABOUT, SUMMARY, summaryPlace } from "./sheets/heading";
import { FORMULA_STYLE_NAMES, WORKBOOK_FORMAT } from "./sheets/summarySheet";

/** What a workbook's summary says that it holds. */
export interface Stamp {
  readonly version: Version;
  readonly formulaStyle: FormulaStyle;
  readonly companyName: string;
  /** After a load that did not finish: every version that the sheets may be part of. Otherwise empty. */
  readonly unfinished: readonly Version[];
}

const BETWEEN = " > ";

export function unfinishedLoadText(versions: readonly Version[]): string {
  return [...new Set(versions.map((version) => version.pinnedName))].join(BETWEEN);
}

export function readStamp(found: FoundSheets): Stamp {
  const summary = found.sheets.get(SUMMARY);
  if (!summary)
    throw new InputError(
      "The summary sheet of the RBC blanks is missing. Undo its deletion, or reopen a saved copy.",
    );
  const textAt = (row: string): string => {
    const value = found.cellAt(summaryPlace(row))?.value;
    return typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
  };

  const format = Number(textAt(ABOUT.format));
  if (format > WORKBOOK_FORMAT) {
    throw new InputError(
      `This workbook has format ${format}, from a newer release, so it is left untouched. Update the add-in.`,
    );
  }
  const versionName = textAt(ABOUT.version);
  if (versionName === "") {
    throw new InputError(
      `The sheet "${summary.contents.name}" no longer says which version it holds. Restore its row ${ABOUT.version}.`,
    );
  }
  return {
    version: resolveVersion(versionName),
    formulaStyle: textAt(ABOUT.formulaStyle) === FORMULA_STYLE_NAMES.functions ? "functions" : "plain",
    companyName: textAt(ABOUT.company),
    unfinished: textAt(ABOUT.unfinished).split(BETWEEN).filter(Boolean).map(resolveVersion),
  };
}
