import { Decimal } from "../../../src/engine/decimal";
import { Unavailable } from "../../../src/engine/value";
import { officeSpreadsheet } from "../../../src/hosts/office";
import { FoundSheets } from "../../../src/workbook/reading/locate";
import { addReports, type Report } from "../../../src/workbook/reports";
import { startExcel } from "../../excelHost";

const REPORT: Report = {
  sheetName: "Sheet1",
  title: "Premiums",
  subtitles: ["By state"],
  tables: [
    {
      key: "states",
      columns: [{ caption: "State" }, { caption: "Premium", format: "amount" }],
      rows: [
        { cells: ["=1+1", new Decimal(200)] },
        { key: "marked", cells: ["#rbc:summary", { value: 50, look: "input" }] },
        {
          key: "total",
          look: "total",
          cells: ["Total", { formula: (cells) => `SUM(${cells.span({ row: 0 }, { row: "marked" })})` }],
        },
        { cells: ["Unknown", new Unavailable("No factor.")] },
      ],
    },
  ],
};

let excel;
beforeAll(async () => (excel = await startExcel()));
beforeEach(() => excel.openNewWorkbook());
afterAll(() => excel.close());

test("a report takes a free name, keeps text as text, and says where its cells landed", async () => {
  const [sheet] = await addReports(officeSpreadsheet(), [REPORT]);

  expect(sheet.positionOf({ table: "states", row: "total", column: 1 })).toEqual({
    sheet: "Sheet1 (2)",
    row: 6,
    column: 1,
  });
  expect(excel.workbook.value("Sheet1 (2)", "A5")).toBe("=1+1");
  expect(excel.workbook.formula("Sheet1 (2)", "B7")).toBe("=SUM(B5:B6)");
  expect(excel.workbook.value("Sheet1 (2)", "B7")).toBe(250);
  expect(excel.workbook.formula("Sheet1 (2)", "B8")).toBe("=NA()");
});

test("a report is never taken for one of the blanks", async () => {
  const spreadsheet = officeSpreadsheet();
  const [sheet] = await addReports(spreadsheet, [REPORT]);

  expect(new FoundSheets(await spreadsheet.read([sheet.name])).sheets.size).toBe(0);
});

test("a report that fails half way is taken away", async () => {
  const spreadsheet = officeSpreadsheet();
  let hasFailed = false;
  const failingOnce = {
    ...spreadsheet,
    apply: async (edits) => {
      if (hasFailed) return spreadsheet.apply(edits);
      hasFailed = true;
      await spreadsheet.apply(edits.slice(0, 2));
      throw new Error("Excel stopped.");
    },
  };

  await expect(addReports(failingOnce, [REPORT])).rejects.toThrow("Excel stopped.");
  expect((await spreadsheet.outline()).sheets.map(({ name }) => name)).toEqual(["Sheet1"]);
});
