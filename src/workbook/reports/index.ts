import { areaAddress, areaOf, type Position } from "../addresses";
import { LONGEST_CELL_TEXT } from "../cells";
import { freeName, sheetNamesIn } from "../drawing/sheetNames";
import { cachedValue, valueContent } from "../drawing/contents";
import { Grid, heightEdits, StyleGrid, writeEdits } from "../drawing/grid";
import { orientationFor, whichStartPages } from "../drawing/printing";
import { BASE_STYLE, TEAL } from "../sheets/looks";
import { SHEET_MARK } from "../sheets/plan";
import { PLAIN_ROW_HEIGHT } from "../sheets/wrapping";
import type { Content, Edit, SheetSetup, Spreadsheet } from "../spreadsheet";
import { addOrUndo } from "../changing/undo";
import { type Line, ReportLines, type StyledCell } from "./lines";
import type { Report, ReportAddresses, ReportPlace } from "./report";

export type * from "./report";

/** A report laid out on a new sheet. */
class ReportSheet {
  readonly name: string;
  private readonly layout: ReportLines;
  private readonly lines: Line[];
  /** The sheet's row of each table's first row. */
  private readonly firstRows = new Map<number, number>();

  /** @param takenNames The sheets that the workbook already has. */
  constructor(
    private readonly report: Report,
    takenNames: readonly string[] = [],
  ) {
    this.name = freeName(report.sheetName, takenNames);
    this.layout = new ReportLines(report);
    this.lines = this.layout.blocks.flat();
    this.lines.forEach(({ origin }, row) => {
      if (origin?.row === 0) this.firstRows.set(origin.table, row);
    });
  }

  positionOf(place: ReportPlace): Position {
    const { tables } = this.report;
    const table = indexIn(tables, place.table);
    const row = indexIn(tables[table]?.rows ?? [], place.row);
    const firstRow = this.firstRows.get(table);
    if (firstRow === undefined || !tables[table]?.rows[row])
      throw new RangeError(`The report has no cell ${JSON.stringify(place)}.`);
    return { sheet: this.name, row: firstRow + row, column: place.column };
  }

  /** The edits that add the sheet, fill it and format it. */
  edits(): Edit[] {
    const sheet = this.name;
    const contents = new Grid<Content>();
    const styles = new StyleGrid();
    const heights = new Grid<number>();
    this.lines.forEach(({ cells, height, origin = { table: 0, row: 0 } }, row) => {
      if (height !== undefined) heights.set({ row, column: 0 }, height);
      cells.forEach((cell, column) => {
        contents.set({ row, column }, this.contentOf(cell, { ...origin, column }));
        styles.set({ row, column }, cell.style);
      });
    });
    const whole = { sheet, row: 0, column: 0, rows: this.lines.length, columns: this.layout.widths.length };
    return [
      { kind: "addSheet", sheet },
      ...writeEdits(sheet, contents),
      { kind: "setUpSheet", sheet, setup: this.setup() },
      ...this.pageStarts().map((row): Edit => ({ kind: "breakPage", sheet, row })),
      { kind: "style", area: whole, style: BASE_STYLE },
      ...styles.edits(sheet),
      ...heightEdits(sheet, heights),
    ];
  }

  private contentOf({ value, formula }: StyledCell, origin: ReportPlace): Content {
    if (formula) {
      const cached = value === undefined || typeof value === "number" ? value : cachedValue(value);
      return { formula: `=${formula(this.addressesFrom(origin))}`, cached };
    }
    if (typeof value !== "string") return valueContent(value);
    // With the mark at its start, a user's text would pass this sheet off as one of the blanks.
    return (value.startsWith(SHEET_MARK) ? ` ${value}` : value).slice(0, LONGEST_CELL_TEXT);
  }

  private addressesFrom(origin: ReportPlace): ReportAddresses {
    const span: ReportAddresses["span"] = (first, last) => {
      const { row, column } = this.positionOf({ ...origin, ...first });
      const end = this.positionOf({ ...origin, ...last });
      return areaAddress({ row, column, rows: end.row - row + 1, columns: end.column - column + 1 });
    };
    return { at: (place) => span(place, place), span };
  }

  private setup(): SheetSetup {
    const { widths, width } = this.layout;
    const frozenRows = this.report.freezesHeader ? (this.firstRows.get(0) ?? 0) : 0;
    return {
      tabColor: TEAL,
      columnWidths: widths,
      frozenRows,
      frozenColumns: 0,
      orientation: orientationFor(width),
      fitsOnePage: this.report.fitsOnePage,
      printedColumns: widths.length,
      repeatedRows: frozenRows,
      footer: `${this.report.sheetName}. Not a filing.`,
    };
  }

  private pageStarts(): number[] {
    if (this.report.fitsOnePage) return [];
    const { blocks, width } = this.layout;
    const heights = blocks.map((lines) =>
      lines.reduce((total, line) => total + (line.height ?? PLAIN_ROW_HEIGHT), 0),
    );
    const startsPage = whichStartPages(heights, width);
    return blocks.flatMap(([first], index) =>
      first && startsPage[index] ? [this.lines.indexOf(first)] : [],
    );
  }
}

/** The edits that add a sheet for each report and show the first, with where each landed. */
export function reportEdits(
  reports: readonly Report[],
  takenNames: readonly string[] = [],
): { sheets: ReportSheet[]; edits: Edit[] } {
  const sheets: ReportSheet[] = [];
  for (const report of reports)
    sheets.push(new ReportSheet(report, [...takenNames, ...sheets.map((sheet) => sheet.name)]));
  const shown = sheets
    .slice(0, 1)
    .map(({ name }): Edit => ({ kind: "select", area: areaOf({ sheet: name, row: 0, column: 0 }) }));
  return { sheets, edits: [...sheets.flatMap((sheet) => sheet.edits()), ...shown] };
}

/** Adds reports to an open workbook. It touches no other sheet, and if it fails it leaves nothing behind. */
export async function addReports(
  spreadsheet: Spreadsheet,
  reports: readonly Report[],
): Promise<ReportSheet[]> {
  const outline = await spreadsheet.outline();
  const { sheets, edits } = reportEdits(reports, sheetNamesIn(outline));
  await addOrUndo(spreadsheet, edits, outline);
  return sheets;
}

function indexIn(list: readonly { key?: string }[], wanted: string | number): number {
  return typeof wanted === "number" ? wanted : list.findIndex(({ key }) => key === wanted);
}
