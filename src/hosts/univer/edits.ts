import { DataValidationErrorStyle, DataValidationRenderMode, IUndoRedoService } from "@univerjs/core";
import {
  type FRange,
  type FWorksheet,
  InsertSheetCommand,
  ScrollToCellCommand,
} from "@univerjs/preset-sheets-core";
import { fullAddress } from "../../workbook/addresses";
import {
  type Edit,
  type EditOf,
  type SheetArea,
  type SheetSetup,
  SpreadsheetError,
} from "../../workbook/spreadsheet";
import { PendingCells } from "./cells";
import { type Grid, NEW_SHEET, rangeOf } from "./grid";

const PIXELS_PER_POINT = 4 / 3;
/** A little more than Excel's, since many browsers replace Calibri with a wider font. */
const PIXELS_PER_CHARACTER = 7.5;
const PIXELS_OF_PADDING = 5;

function rangeAt(grid: Grid, area: SheetArea): FRange {
  return grid.sheetHolding(area.sheet, area).getRange(rangeOf(area));
}

function sheetWithRows(
  grid: Grid,
  { sheet, row, count }: { sheet: string; row: number; count: number },
): FWorksheet {
  return grid.sheetHolding(sheet, { row, column: 0, rows: count, columns: 1 });
}

function addSheet(grid: Grid, name: string): void {
  const sheets = grid.workbook.getSheets();
  if (sheets.some((sheet) => sheet.getSheetName().toLowerCase() === name.toLowerCase()))
    throw new SpreadsheetError(`The workbook already has a sheet "${name}". Rename it, then try again.`);
  grid.run(InsertSheetCommand, { index: sheets.length, sheet: { name, ...NEW_SHEET } });
}

function setUpSheet(grid: Grid, name: string, setup: SheetSetup): void {
  const { tabColor, columnWidths, frozenRows, frozenColumns } = setup;
  const sheet = grid.sheetHolding(name, { row: 0, column: 0, rows: 1, columns: columnWidths.length });
  sheet.setHiddenGridlines(true);
  if (tabColor !== undefined) sheet.setTabColor(tabColor);
  columnWidths.forEach((width, column) =>
    sheet.setColumnWidth(column, Math.round(width * PIXELS_PER_CHARACTER + PIXELS_OF_PADDING)),
  );
  // To Univer, a start of -1 means that nothing is frozen.
  sheet.setFreeze({
    ySplit: frozenRows,
    startRow: frozenRows || -1,
    xSplit: frozenColumns,
    startColumn: frozenColumns || -1,
  });
}

function validate(grid: Grid, { area, validation }: EditOf<"validate">): void {
  const range = rangeAt(grid, area);
  if (validation === null) {
    range.setDataValidation(null);
    return;
  }
  const rule = grid.api.newDataValidation();
  if ("formula" in validation) rule.requireFormulaSatisfied(validation.formula);
  else rule.requireValueInList([...validation.choices]);
  rule.setAllowBlank(true).setOptions({
    errorStyle: DataValidationErrorStyle.STOP,
    showErrorMessage: true,
    error: validation.message,
    renderMode: DataValidationRenderMode.ARROW,
  });
  range.setDataValidation(rule.build());
}

/** Univer's facade does not say when it refuses, and later edits would then overwrite the wrong cells. */
function insert(sheet: FWorksheet, makeRoom: () => void): void {
  const size = (): number => sheet.getMaxRows() + sheet.getMaxColumns();
  const before = size();
  makeRoom();
  if (size() === before) {
    throw new SpreadsheetError(
      `Rows or columns could not be inserted in "${sheet.getSheetName()}". Remove its protection, then try again.`,
    );
  }
}

function defineName({ workbook }: Grid, { name, area }: EditOf<"defineName">): void {
  const existing = workbook.getDefinedName(name);
  if (existing) existing.setRef(fullAddress(area, true));
  else workbook.insertDefinedName(name, fullAddress(area, true));
}

function select(grid: Grid, area: SheetArea): void {
  const sheet = grid.sheet(area.sheet);
  if (sheet.isSheetHidden()) sheet.showSheet();
  grid.workbook.setActiveRange(rangeAt(grid, area));
  // Univer answers false if the cell is already in view.
  grid.api.syncExecuteCommand(ScrollToCellCommand.id, { range: rangeOf({ ...area, rows: 1, columns: 1 }) });
}

function play(grid: Grid, edit: Exclude<Edit, { kind: "write" | "style" }>): unknown {
  switch (edit.kind) {
    case "addSheet":
      return addSheet(grid, edit.sheet);
    case "deleteSheet": {
      const sheet = grid.workbook.getSheetByName(edit.sheet);
      return sheet && grid.workbook.deleteSheet(sheet);
    }
    case "setUpSheet":
      return setUpSheet(grid, edit.sheet, edit.setup);
    case "hideSheet": {
      const sheet = grid.sheet(edit.sheet);
      if (sheet.isSheetHidden() === edit.hidden) return;
      return sheet.setHiddenState(edit.hidden ? 1 : 0);
    }
    case "validate":
      return validate(grid, edit);
    case "insertRows": {
      const sheet = sheetWithRows(grid, edit);
      return insert(sheet, () => sheet.insertRowsBefore(edit.row, edit.count));
    }
    case "insertColumns": {
      const sheet = grid.sheetHolding(edit.sheet, { row: 0, column: edit.column, rows: 1, columns: 1 });
      return insert(sheet, () => sheet.insertColumnsBefore(edit.column, edit.count));
    }
    case "hideRows": {
      const sheet = sheetWithRows(grid, edit);
      return edit.hidden ? sheet.hideRows(edit.row, edit.count) : sheet.showRows(edit.row, edit.count);
    }
    case "setRowHeight":
      return sheetWithRows(grid, edit).setRowHeightsForced(
        edit.row,
        edit.count,
        edit.height * PIXELS_PER_POINT,
      );
    // Univer's open edition neither prints nor draws charts.
    case "breakPage":
    case "addChart":
      return;
    case "defineName":
      return defineName(grid, edit);
    case "deleteName":
      return grid.workbook.deleteDefinedName(edit.name);
    case "select":
      return select(grid, edit.area);
  }
}

export function applyEdits(grid: Grid, edits: readonly Edit[]): void {
  const cells = new PendingCells(grid);
  try {
    for (const edit of edits) {
      if (edit.kind === "write") cells.write(edit);
      else if (edit.kind === "style") cells.style(edit);
      else {
        cells.send();
        play(grid, edit);
      }
    }
  } finally {
    cells.send();
    // Undo would take back half of an action, or put an earlier entry into a cell that has since moved.
    if (edits.some(({ kind }) => kind !== "select"))
      grid.services.get(IUndoRedoService).clearUndoRedo(grid.workbook.getId());
  }
}
