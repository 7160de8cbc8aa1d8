import type { Version } from "../../versions/version";
import { cellAddress, type Position } from "../addresses";
import type { Authorship } from "../reading/authorship";
import { isVacant, typedText } from "../cells";
import type { Layout } from "../drawing/arrange";
import type { FoundSheets } from "../reading/locate";
import type { LogEntry } from "./log";
import { ABOUT, summaryPlace } from "../sheets/heading";
import type { Place } from "../sheets/plan";
import type { Content, Edit, ReadCell } from "../spreadsheet";
import { unfinishedLoadText } from "../reading/stamp";

// What a load and a repair both do, so that neither loses anything.

export function writeAt(position: Position | undefined, content: Content): Edit[] {
  return position ? [{ kind: "write", ...position, cells: [[content]] }] : [];
}

export function logPlace({ sheet, row, column }: Position): Pick<LogEntry, "sheet" | "cell"> {
  return { sheet, cell: cellAddress(row, column) };
}

export function contentText(content: Content): string {
  return typeof content === "object" ? (content?.formula ?? "") : String(content);
}

/** Between `begin` and `end`, every sheet says that it is between versions. `begin` includes the layout's insertions. */
export function unfinishedMarks(
  found: FoundSheets,
  layout: Layout,
  versions: readonly Version[],
): { begin: Edit[]; end: Edit[] } {
  const status = summaryPlace(ABOUT.unfinished);
  const text = unfinishedLoadText(versions);
  const standing = found.positionOf(status);
  const restored = standing || layout.sheets.get(status.sheet)?.isNew ? undefined : layout.find(status);
  return {
    begin: [...writeAt(standing, text), ...layout.edits, ...writeAt(restored, text)],
    end: writeAt(layout.find(status), ""),
  };
}

/** Something of the user's in a cell that is about to be written. */
export interface Displaced {
  readonly place: Place;
  readonly position: Position;
  readonly standing: ReadCell;
  readonly after: Content;
  /** Where a note goes: the first empty cell after its row's key. Figures and formulas are kept in the log alone. */
  readonly movedTo?: Position;
}

export function displacedBy(
  writes: readonly { place: Place; content: Content }[],
  authorship: Authorship,
): Displaced[] {
  const { found } = authorship;
  const lastUsed = new Map<string, number>();
  return writes.flatMap(({ place, content }): Displaced[] => {
    const sheet = found.sheets.get(place.sheet);
    const position = found.positionOf(place);
    const standing = found.cellAt(place);
    if (!sheet || !position || !standing || authorship.isOurs(place)) return [];
    const displaced = { place, position, standing, after: content };
    if (
      standing.formula !== undefined ||
      typeof standing.value !== "string" ||
      !authorship.mayHoldNote(place)
    )
      return [displaced];
    const rowId = `${place.sheet}|${place.row}`;
    let column = (lastUsed.get(rowId) ?? sheet.keyColumn) + 1;
    while (!isVacant(sheet.contents.cells[position.row]?.[column])) column += 1;
    lastUsed.set(rowId, column);
    return [{ ...displaced, movedTo: { ...position, column } }];
  });
}

/** What the user has typed in the cell that `unfinishedMarks` writes in. */
export function displacedByMarks(authorship: Authorship): Displaced[] {
  if (authorship.stamp.unfinished.length > 0) return [];
  return displacedBy([{ place: summaryPlace(ABOUT.unfinished), content: "" }], authorship);
}

export function displacedEntries(displaced: readonly Displaced[]): LogEntry[] {
  return displaced.map(({ place, position, standing, after, movedTo }) => ({
    action: movedTo ? "Moved a note" : "Overwrote a cell",
    ...logPlace(position),
    before: typedText(standing),
    after: contentText(after),
    note: `${place.row}, ${place.column}${movedTo ? `. The note is now in ${cellAddress(movedTo.row, movedTo.column)}.` : ""}`,
  }));
}

export function movingEdits(displaced: readonly Displaced[]): Edit[] {
  return displaced.flatMap(({ position, standing, movedTo }) =>
    movedTo ? [...writeAt(movedTo, typedText(standing)), ...writeAt(position, "")] : [],
  );
}
