import { type ExcelHost, startExcel } from ".";

let excel: ExcelHost;
beforeAll(async () => {
  excel = await startExcel();
});
beforeEach(() => excel.openNewWorkbook());
afterAll(() => excel.close());

type Mistake = (workbook: Excel.Workbook, cell: Excel.Range) => unknown;

test.each<[string, string, Mistake]>([
  ["a member that is not simulated", "NotImplemented", (_, cell) => cell.merge()],
  ["an API above 1.12", "ApiNotFound", (_, cell) => cell.getExtendedRange("Down")],
  ["reading before loading", "PropertyNotLoaded", (_, cell) => cell.values],
  ["an array of the wrong shape", "InvalidArgument", (_, cell) => (cell.values = [[1, 2]])],
  ["a reference to a missing sheet", "InvalidArgument", (_, cell) => (cell.formulas = [["='No such'!A1"]])],
  ["a formula that cannot be read", "InvalidArgument", (_, cell) => (cell.formulas = [["=SUM(1"]])],
  [
    "a long formula",
    "FormulaLengthExceedsLimit",
    (_, cell) => (cell.formulas = [[`=1${"+1".repeat(4096)}`]]),
  ],
  ["a long literal", "InvalidArgument", (_, cell) => (cell.formulas = [[`="${"x".repeat(256)}"`]])],
  [
    "a request over 5 MB",
    "RequestPayloadSizeLimitExceeded",
    (_, cell) => (cell.values = [["x".repeat(5_000_000)]]),
  ],
  [
    "a list of addresses",
    "InvalidArgument",
    ({ worksheets }) => worksheets.getItem("Sheet1").getRange("A1,B2"),
  ],
  ["a bad sheet name", "InvalidArgument", ({ worksheets }) => worksheets.add("A/B")],
  ["a name like a cell", "InvalidArgument", ({ names }) => names.add("XR012", "=Sheet1!$A$1")],
  [
    "a bare sheet name like a cell",
    "InvalidArgument",
    ({ worksheets }) => (worksheets.add("XR012").getRange("A1").formulas = [["=XR012!B1"]]),
  ],
])("the host refuses %s", async (_, code, mistake) => {
  const attempt = Excel.run(async ({ workbook }) =>
    mistake(workbook, workbook.worksheets.getItem("Sheet1").getRange("A1")),
  );
  await expect(attempt).rejects.toMatchObject({ code });
});

test.each([
  ["001", 1],
  ["(1)", -1],
  ["5%", 0.05],
  ["1-2", 45659],
  ["true", true],
  ["+1+1", 2],
  ["'001", "001"],
])("%s is taken as typed", (typed, value) => {
  excel.user.type("Sheet1", "A1", typed);
  expect(excel.workbook.value("Sheet1", "A1")).toBe(value);
});

test("references follow a renamed sheet, and a deleted one breaks them for good", () => {
  excel.user.addSheet("Plan");
  excel.user.type("Sheet1", "A1", [["=Plan!B2", "=SUM(Plan!C3:C9)"]]);
  excel.user.renameSheet("Plan", "XR012");
  excel.user.insertRows("XR012", "1:2");
  excel.user.deleteColumns("XR012", "A:A");
  expect(excel.workbook.formula("Sheet1", "A1")).toBe("='XR012'!A4");
  excel.user.deleteRows("XR012", "4:4");
  expect(excel.workbook.errorCells()).toEqual(["Sheet1!A1 #REF!"]);
  excel.user.deleteSheet("XR012");
  excel.user.addSheet("XR012");
  expect(excel.workbook.errorCells()).toEqual(["Sheet1!A1 #REF!", "Sheet1!B1 #REF!"]);
});

test("a lasting fault fails every sync from the chosen one until recovery", async () => {
  const attempt = () =>
    Excel.run(async ({ workbook }) => workbook.names.load("items/name")).then(
      () => "done",
      () => "failed",
    );
  excel.fail({ sync: 2, lasting: true });
  expect([await attempt(), await attempt(), await attempt()]).toEqual(["done", "failed", "failed"]);
  excel.recover();
  expect(await attempt()).toBe("done");
});
