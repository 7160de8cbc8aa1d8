import { InputError } from "../../../engine/errors";
import { type Grid, gridOfCells } from "../../../intake/tables/grid";
import type { Spreadsheet } from "../../../workbook/spreadsheet";

/** The selected cells, or the whole of their sheet if only one is selected. */
export async function readSelection(spreadsheet: Spreadsheet): Promise<Grid> {
  const { selection } = await spreadsheet.outline();
  if (!selection) throw new InputError("Select the table of companies, or any one cell of its sheet.");
  const [sheet] = await spreadsheet.read([selection.sheet]);
  const isOneCell = selection.rows === 1 && selection.columns === 1;
  return gridOfCells(`The sheet ${selection.sheet}`, sheet?.cells ?? [], isOneCell ? undefined : selection);
}
