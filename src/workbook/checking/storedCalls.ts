import { typedText } from "../cells";
import { hasForeignPath, withShownCalls } from "../spelling";
import type { SheetContents } from "../spreadsheet";
import { atCell, type Finding } from "./finding";

const CALL = /(^|[^\w.])RBC\.[A-Z]+\(/i;

/** The `RBC.*` formulas, on any sheet, that Excel has not tied to the add-in. Entering each again cures it. */
export function storedCalls(sheets: readonly SheetContents[], isFile = false): Finding[] {
  const findings: Finding[] = [];
  for (const { name: sheet, cells } of sheets) {
    cells.forEach((rowCells, row) =>
      rowCells?.forEach((cell, column) => {
        if (cell?.formula === undefined || !/RBC[._]/i.test(cell.formula)) return;
        const formula = withShownCalls(cell.formula);
        const isStored = formula !== cell.formula && (!isFile || hasForeignPath(cell.formula));
        const isUnknown = typedText({ value: cell.value }) === "#NAME?" && CALL.test(formula);
        if (!isStored && !isUnknown) return;
        const predicate = isStored
          ? "holds an RBC.* formula in its _xldudf_ form, which Excel does not calculate."
          : "holds an RBC.* formula that shows #NAME?, as it does if it was entered without the add-in.";
        findings.push(
          atCell("storedCall", { sheet, row, column }, predicate, { kind: "enter", content: { formula } }),
        );
      }),
    );
  }
  return findings;
}
