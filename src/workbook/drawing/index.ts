import { areaOf } from "../addresses";
import type { FoundSheets } from "../locate";
import type { WorkbookPlan } from "../sheets";
import { cellsOf } from "../sheets/plan";
import type { Edit } from "../spreadsheet";
import type { Layout } from "./arrange";
import { ContentWriter } from "./contents";
import { SheetSizes } from "./printing";
import { styleEdits, type Wanted } from "./styling";

/** The edits that draw a plan, in the stages that must follow one another. */
export interface Drawing {
  /** Sheets, rows and columns come first, since formulas refer across them. */
  readonly structure: Edit[];
  readonly contents: Edit[];
  readonly names: (Edit & { kind: "defineName" })[];
  readonly formats: Edit[];
}

/** @param standing On a workbook in use: its sheets, and which cells of them need their format set. */
export function draw(
  plan: WorkbookPlan,
  layout: Layout,
  standing?: { found: FoundSheets; needsFormat: Wanted },
): Drawing {
  const writer = new ContentWriter(plan, layout, standing?.found);
  const names = plan.sheets
    .flatMap(cellsOf)
    .flatMap(({ place, cell: { definedName: name } }) =>
      name === undefined
        ? []
        : [{ kind: "defineName", name, area: areaOf(layout.positionOf(place)) } as const],
    );
  const formats = plan.sheets.flatMap((sheet) => {
    const arrangement = layout.sheet(sheet.key);
    if (standing && !arrangement.isNew) return styleEdits(sheet, arrangement, standing.needsFormat);
    return [...new SheetSizes(sheet).setUpEdits(arrangement), ...styleEdits(sheet, arrangement, () => true)];
  });
  return {
    structure: [...layout.sheets.values()].flatMap((arrangement) => arrangement.edits),
    contents: plan.sheets.flatMap((sheet) => writer.write(sheet)),
    names,
    formats,
  };
}
