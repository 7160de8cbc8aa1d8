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
