import type { Result } from "../../analysis/result";
import type { FormulaStyle } from "../formulas";
import { checkSheet, sheetChecks, type UncountedInput } from "./checkSheet";
import { factorSheet } from "./factorSheet";
import { pageSheet } from "./pageSheet";
import type { SheetPlan } from "./plan";
import { summarySheet } from "./summarySheet";

/** All the sheets of one company's blanks. */
export interface WorkbookPlan {
  readonly result: Result;
  readonly formulaStyle: FormulaStyle;
  readonly sheets: readonly SheetPlan[];
}

export function planWorkbook(
  result: Result,
  formulaStyle: FormulaStyle,
  uncounted: readonly UncountedInput[] = [],
): WorkbookPlan {
  const checks = sheetChecks(result, uncounted);
  const pages = result.model.pages.map((page) => pageSheet(page, result));
  const otherSheets = [...pages, factorSheet(result), checkSheet(result, checks)];
  return {
    result,
    formulaStyle,
    sheets: [summarySheet(result, { checks, otherSheets, formulaStyle }), ...otherSheets],
  };
}
