import { type Edit, type Outline, type Spreadsheet, SpreadsheetError } from "../spreadsheet";
import { refuseProtectedStructure } from "./protection";

/** Makes edits that only add sheets and names. If they fail, it takes away what they added. */
export async function addOrUndo(
  spreadsheet: Spreadsheet,
  edits: readonly Edit[],
  before: Outline,
): Promise<void> {
  refuseProtectedStructure(before);
  try {
    await spreadsheet.apply(edits);
  } catch (error) {
    await undo(spreadsheet, edits, before, error);
    throw error;
  }
}

async function undo(
  spreadsheet: Spreadsheet,
  edits: readonly Edit[],
  before: Outline,
  cause: unknown,
): Promise<void> {
  const sheets = edits.flatMap((edit) => (edit.kind === "addSheet" ? [edit.sheet] : []));
  const hadName = (name: string): boolean =>
    [...before.names.keys()].some((had) => had.toLowerCase() === name);
  const names = edits.flatMap((edit) =>
    edit.kind === "defineName" && !hadName(edit.name) ? [edit.name] : [],
  );
  try {
    await spreadsheet.apply([
      ...names.map((name): Edit => ({ kind: "deleteName", name })),
      ...sheets.map((sheet): Edit => ({ kind: "deleteSheet", sheet })),
    ]);
  } catch {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const range = `from "${sheets[0] ?? ""}" onward`;
    throw new SpreadsheetError(
      `${reason} The half-built sheets could not be removed: delete those ${range}, and try again.`,
    );
  }
}
