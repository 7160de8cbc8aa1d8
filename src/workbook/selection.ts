import { InputError } from "../engine/errors";
import { type Grid, gridOfCells } from "../intake/tables/grid";
import type { Spreadsheet } from "./spreadsheet";

export interface Selection {
  readonly sheet: string;
  /** Each cell keeps its own address. */
  readonly grid: Grid;
}

/**
 * The selected cells, or the whole of their sheet if only one is selected.
 * @param wanted What to select, such as "the list of holdings".
 */
export async function readSelection(spreadsheet: Spreadsheet, wanted: string): Promise<Selection> {
  const { selection } = await spreadsheet.outline();
  if (!selection) throw new InputError(`Select ${wanted}, or any one cell of its sheet.`);
  const { sheet } = selection;
  const [contents] = await spreadsheet.read([sheet]);
  const isOneCell = selection.rows === 1 && selection.columns === 1;
  return {
    sheet,
    grid: gridOfCells(`The sheet ${sheet}`, contents?.cells ?? [], isOneCell ? undefined : selection),
  };
}
