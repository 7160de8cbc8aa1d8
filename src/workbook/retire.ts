import type { Layout } from "./drawing/arrange";
import { writeEdits } from "./drawing/contents";
import { Grid } from "./drawing/grid";
import type { WorkbookPlan } from "./sheets";
import { LOOKS } from "./sheets/looks";
import { LAYOUT_MARK, NOT_APPLICABLE, type PlannedCell } from "./sheets/plan";
import type { Content, Edit } from "./spreadsheet";
import { plannedCells } from "./standing";

/**
 * Puts away what earlier versions had and this plan lacks. Inputs stay where they are; calculated cells say "n/a",
 * so that no formula of the user's can take a stale number from them; rows and sheets are hidden.
 */
export function retireEdits(plan: WorkbookPlan, earlier: readonly WorkbookPlan[], layout: Layout): Edit[] {
  const wanted = plannedCells(plan);
  const retired = new Map<string, PlannedCell>();
  for (const [id, planned] of earlier.flatMap((other) => [...plannedCells(other)])) {
    const successor = wanted.get(id)?.cell.content.kind;
    const isGone =
      successor === undefined || (successor === "crossedOut" && planned.cell.content.kind !== successor);
    // An input wins, so that nothing is written over what may be the user's.
    if (isGone && retired.get(id)?.cell.content.kind !== "input") retired.set(id, planned);
  }

  return [...layout.sheets.keys()].flatMap((sheetKey) => {
    const cells = [...retired.values()].filter(({ place }) => place.sheet === sheetKey);
    return [...retireCells(sheetKey, cells, layout), ...visibilityEdits(sheetKey, plan, earlier, layout)];
  });
}

function retireCells(sheetKey: string, cells: readonly PlannedCell[], layout: Layout): Edit[] {
  const { name: sheet } = layout.sheet(sheetKey);
  const blanked = new Grid<Content>();
  const greyed = new Grid<true>();
  for (const { place, cell } of cells) {
    const position = layout.find(place);
    if (!position) continue;
    const { kind } = cell.content;
    const isNumber = kind === "label" && typeof cell.content.value === "number";
    const isCalculated = kind === "rule" || kind === "formula" || isNumber;
    if (isCalculated) blanked.set(position, NOT_APPLICABLE);
    if ((isCalculated || kind === "input") && !place.row.startsWith(LAYOUT_MARK)) greyed.set(position, true);
  }
  const styles = greyed
    .toAreas()
    .map(({ area }): Edit => ({ kind: "style", area: { sheet, ...area }, style: LOOKS.unused }));
  return [...writeEdits(sheet, blanked), ...styles];
}

/** Hides what goes and shows what comes back. What the user has hidden of the rest stays hidden. */
function visibilityEdits(
  sheetKey: string,
  plan: WorkbookPlan,
  earlier: readonly WorkbookPlan[],
  layout: Layout,
): Edit[] {
  const { name: sheet, rows, isNew } = layout.sheet(sheetKey);
  if (isNew) return [];
  const rowKeysIn = ({ sheets }: WorkbookPlan): Set<string> => {
    const tables = sheets.find((candidate) => candidate.key === sheetKey)?.tables ?? [];
    return new Set(tables.flatMap((table) => table.rows.map((row) => row.key)));
  };
  const wanted = rowKeysIn(plan);
  const before = earlier.map(rowKeysIn);
  if (wanted.size === 0)
    return before.some((keys) => keys.size > 0) ? [{ kind: "hideSheet", sheet, hidden: true }] : [];

  const hidden = new Grid<boolean>();
  for (const [key, row] of rows) {
    if (wanted.has(key) && !before.every((keys) => keys.has(key))) hidden.set({ row, column: 0 }, false);
    if (!wanted.has(key) && before.some((keys) => keys.has(key))) hidden.set({ row, column: 0 }, true);
  }
  const rowEdits = hidden.toAreas().map(({ area, value }): Edit => ({
    kind: "hideRows",
    sheet,
    row: area.row,
    count: area.rows,
    hidden: value,
  }));
  return before.some((keys) => keys.size === 0)
    ? [{ kind: "hideSheet", sheet, hidden: false }, ...rowEdits]
    : rowEdits;
}
