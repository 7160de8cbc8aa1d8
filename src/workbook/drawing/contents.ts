import { isDecimal } from "../../engine/decimal";
import { attempt } from "../../engine/exact";
import { type Outcome, Unavailable } from "../../engine/value";
import type { FoundSheets } from "../locate";
import type { WorkbookPlan } from "../sheets";
import { cellsOf, CROSSED_OUT, NOT_APPLICABLE, type PlannedCell, type SheetPlan } from "../sheets/plan";
import type { CellValue, Content, Edit } from "../spreadsheet";
import type { Layout } from "./arrange";
import { Grid } from "./grid";
import { References } from "./references";

/** Writes a plan's keys, labels and formulas where a layout has put them. It never writes over an input. */
export class ContentWriter {
  private readonly references: References;

  /** @param found The sheets as they stand, unless the workbook is new. */
  constructor(
    private readonly plan: WorkbookPlan,
    private readonly layout: Layout,
    private readonly found?: FoundSheets,
  ) {
    this.references = new References(plan, layout);
  }

  write(sheet: SheetPlan): Edit[] {
    const { name, keyColumn, rows } = this.layout.sheet(sheet.key);
    const grid = new Grid<Content>();
    for (const { key } of sheet.tables.flatMap((table) => table.rows)) {
      grid.set({ row: rows.get(key) ?? 0, column: keyColumn }, key);
    }
    for (const planned of cellsOf(sheet))
      grid.set(this.layout.positionOf(planned.place), this.contentOf(planned));
    return writeEdits(name, grid);
  }

  contentOf({ place, cell: { content } }: PlannedCell): Content {
    switch (content.kind) {
      case "label":
        return content.value;
      case "rule": {
        const formula = `=${this.references.from(place).rules.write(content.rule)}`;
        // A live spreadsheet works the value out for itself.
        return this.found
          ? { formula }
          : { formula, cached: cachedValue(attempt(content.rule, this.plan.result.evaluation)) };
      }
      case "formula":
        return { formula: `=${content.write(this.references.from(place))}`, cached: content.cached };
      case "input": {
        if (!this.found) return content.value ?? null;
        const standing = this.found.cellAt(place);
        return standing?.formula === undefined && standing?.value === CROSSED_OUT ? "" : null;
      }
      case "crossedOut": {
        // Another version's input may stand here.
        const standing = this.found?.cellAt(place);
        const isFree =
          standing?.formula === undefined &&
          [undefined, null, NOT_APPLICABLE].some((free) => standing?.value === free);
        return isFree ? CROSSED_OUT : null;
      }
    }
  }
}

export function writeEdits(sheet: string, grid: Grid<Content>): Edit[] {
  const rectangle = grid.toRectangle(null);
  return rectangle ? [{ kind: "write", sheet, ...rectangle }] : [];
}

export function cachedValue(outcome: Outcome): Exclude<CellValue, null> {
  if (outcome instanceof Unavailable) return { error: "#N/A" };
  return isDecimal(outcome) ? outcome.toNumber() : outcome;
}
