import { join } from "node:path";
import { BLANKS, type ExcelHost, startExcel } from ".";

let excel: ExcelHost;
beforeAll(async () => {
  excel = await startExcel({ functions: join(__dirname, "fixture") });
});
afterAll(() => excel.close());

test.each(BLANKS)("an empty cell can arrive as %p, and an omitted argument is null", async (blank) => {
  excel.blanks = blank;
  expect(JSON.parse(await excel.call("ECHO", null, [[1, null]]))).toEqual([blank, [[1, blank]], null]);
});

test("one cell reaches a range parameter as a matrix", async () => {
  expect(await excel.call("DOUBLE", 4)).toEqual([[8]]);
});

test("an error comes back with its message", async () => {
  expect(await excel.call("REFUSE", "No such line.")).toEqual({ error: "#N/A", message: "No such line." });
});

test("a call that Excel would not accept is refused", async () => {
  await expect(excel.call("ECHO", 1)).rejects.toThrow("with 1 arguments");
  await expect(excel.call("ECHO", [[1, 2]], 1)).rejects.toThrow("takes one cell");
});

describe("in cells", () => {
  beforeEach(() => excel.openNewWorkbook());
  const shown = (...addresses: string[]) =>
    addresses.map((address) => excel.workbook.value("Sheet1", address));

  test("a result spills, follows its inputs, and can be nested", () => {
    excel.user.type("Sheet1", "A1", [
      [1, "=RBC.DOUBLE(A1:A2)", "=SUM(RBC.DOUBLE(A1:A2))", "=B2+1"],
      [2, null, null, null],
    ]);
    expect(shown("B1", "B2", "C1", "D1")).toEqual([2, 4, 6, 5]);
    excel.user.type("Sheet1", "A2", 5);
    expect(shown("B1", "B2", "C1", "D1")).toEqual([2, 10, 12, 11]);
  });

  test("an error shows, and an error in an argument passes through", () => {
    excel.user.type("Sheet1", "A1", [['=RBC.REFUSE("No.")', "=RBC.DOUBLE(1/0)"]]);
    expect(excel.workbook.errorCells()).toEqual(["Sheet1!A1 #N/A", "Sheet1!B1 #DIV/0!"]);
  });
});
