import path from "node:path";
import { BLANKS, type ExcelHost, startExcel } from "../excelHost";
import { distFile } from "../support/dist";

/**
 * Calls the production bundle through Microsoft's office.js. An empty cell is written as null. Every call is
 * made with blanks as 0, null and "", and must give one answer. A result of one cell is unwrapped.
 */
export function useFunctions(): (id: string, ...given: unknown[]) => Promise<any> {
  let excel: ExcelHost;
  beforeAll(async () => {
    excel = await startExcel({ functions: path.dirname(distFile("functions.js")) });
  });
  afterAll(() => excel.close());

  return async (id, ...given) => {
    const [first, ...others] = await Promise.all(
      BLANKS.map((blank) => {
        excel.blanks = blank;
        return excel.call(id, ...given);
      }),
    );
    for (const other of others) expect(other).toEqual(first);
    return Array.isArray(first) && first.flat().length === 1 ? first[0][0] : first;
  };
}

export function valueError(message: RegExp) {
  return { error: "#VALUE!", message: expect.stringMatching(message) };
}

export function notAvailable(message: RegExp) {
  return { error: "#N/A", message: expect.stringMatching(message) };
}

export function column(...cells: unknown[]): unknown[][] {
  return cells.map((cell) => [cell]);
}

export function row(...cells: unknown[]): unknown[][] {
  return [cells];
}

/** A range from its columns, which are quicker to read than many short rows. */
export function sideBySide(...columns: unknown[][]): unknown[][] {
  return columns[0].map((_, index) => columns.map((cells) => cells[index]));
}
