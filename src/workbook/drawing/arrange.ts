import type { Position } from "../addresses";
import type { FoundSheet, FoundSheets } from "../locate";
import { type Place, SHEET_MARK, type SheetPlan, type TablePlan } from "../sheets/plan";
import type { Edit } from "../spreadsheet";

/** Where a sheet's rows and columns will be, once those that it lacks have been inserted. */
export interface Arrangement {
  readonly name: string;
  readonly isNew: boolean;
  readonly keyColumn: number;
  /** Every keyed row, those of other versions included. */
  readonly rows: ReadonlyMap<string, number>;
  readonly tables: ReadonlyMap<string, ReadonlyMap<string, number>>;
  /** Adds the sheet, or inserts its missing rows and columns. Nothing is ever deleted. */
  readonly edits: readonly Edit[];
}

const LONGEST_SHEET_NAME = 31;

/** The arrangement of all our sheets, those that the plan no longer has included. */
export class Layout {
  readonly sheets = new Map<string, Arrangement>();

  constructor(plans: readonly SheetPlan[], found: FoundSheets | undefined, takenNames: readonly string[]) {
    const taken = new Set(takenNames.map((name) => name.toLowerCase()));
    for (const plan of plans) {
      const sheet = found?.sheets.get(plan.key);
      this.sheets.set(
        plan.key,
        sheet ? arrangeFound(plan.tables, sheet) : arrangeNew(plan, freeName(plan.name, taken)),
      );
    }
    for (const sheet of found?.sheets.values() ?? []) {
      if (!this.sheets.has(sheet.key)) this.sheets.set(sheet.key, arrangeFound([], sheet));
    }
  }

  sheet(key: string): Arrangement {
    const arrangement = this.sheets.get(key);
    if (!arrangement) throw new RangeError(`The layout has no sheet ${key}.`);
    return arrangement;
  }

  find(place: Place): Position | undefined {
    const sheet = this.sheets.get(place.sheet);
    const row = sheet?.rows.get(place.row);
    const column = sheet?.tables.get(place.table)?.get(place.column);
    return sheet && row !== undefined && column !== undefined
      ? { sheet: sheet.name, row, column }
      : undefined;
  }

  positionOf(place: Place): Position {
    const position = this.find(place);
    if (!position) throw new RangeError(`The layout has no cell ${JSON.stringify(place)}.`);
    return position;
  }
}

/** A name that none of the user's sheets has. `taken` is in lower case, and gains it. */
export function freeName(wanted: string, taken: Set<string>): string {
  let name = wanted.slice(0, LONGEST_SHEET_NAME);
  for (let copy = 2; taken.has(name.toLowerCase()); copy += 1) {
    const suffix = ` (${copy})`;
    name = wanted.slice(0, LONGEST_SHEET_NAME - suffix.length) + suffix;
  }
  taken.add(name.toLowerCase());
  return name;
}

function arrangeNew(plan: SheetPlan, name: string): Arrangement {
  const rowKeys = plan.tables.flatMap((table) => table.rows.map((row) => row.key));
  return {
    name,
    isNew: true,
    keyColumn: Math.max(...plan.tables.map((table) => table.columns.length)),
    rows: new Map(rowKeys.map((key, index) => [key, index])),
    tables: new Map(
      plan.tables.map((table) => [
        table.key,
        new Map(table.columns.map(({ name: column }, index) => [column, index])),
      ]),
    ),
    edits: [{ kind: "addSheet", sheet: name }],
  };
}

function arrangeFound(plans: readonly TablePlan[], sheet: FoundSheet): Arrangement {
  const { name } = sheet.contents;
  const { rows, edits: rowEdits } = arrangeRows(plans, sheet);
  const columns = new ColumnArranger(sheet);
  for (const table of plans) columns.place(table);
  return {
    name,
    isNew: false,
    keyColumn: columns.keyColumn,
    rows,
    tables: columns.tables,
    edits: [...rowEdits, ...columns.edits],
  };
}

/** A missing row goes below the row before it in the plan. */
function arrangeRows(tables: readonly TablePlan[], sheet: FoundSheet): Pick<Arrangement, "rows" | "edits"> {
  const keys: (string | undefined)[] = [];
  for (const [key, row] of sheet.rows) keys[row] = key;
  const planned = new Set(tables.flatMap((table) => table.rows.map((row) => row.key)));
  const isOfAnotherVersion = (key: string | undefined): boolean => key !== undefined && !planned.has(key);

  const insertions: { row: number; count: number }[] = [];
  let previous = keys.indexOf(SHEET_MARK + sheet.key);
  for (const table of tables) {
    table.rows.forEach(({ key }, index) => {
      if (sheet.rows.has(key)) {
        previous = keys.indexOf(key);
        return;
      }
      // Another version's rows stay with the table above, whose columns they use.
      while (index === 0 && isOfAnotherVersion(keys[previous + 1])) previous += 1;
      previous += 1;
      keys.splice(previous, 0, key);
      const last = insertions.at(-1);
      if (last && last.row + last.count === previous) last.count += 1;
      else insertions.push({ row: previous, count: 1 });
    });
  }
  return {
    rows: new Map(keys.flatMap((key, row) => (key === undefined ? [] : [[key, row] as const]))),
    edits: insertions.map((insertion) => ({ kind: "insertRows", sheet: sheet.contents.name, ...insertion })),
  };
}

class ColumnArranger {
  keyColumn: number;
  readonly tables: Map<string, Map<string, number>>;
  readonly edits: Edit[] = [];

  constructor(private readonly sheet: FoundSheet) {
    this.keyColumn = sheet.keyColumn;
    this.tables = new Map([...sheet.tables].map(([key, columns]) => [key, new Map(columns)]));
  }

  place(table: TablePlan): void {
    const known = this.tables.get(table.key);
    const columns = known ?? this.borrowColumns(table);
    this.tables.set(table.key, columns);
    let previous = -1;
    for (const { name } of table.columns) {
      if (!columns.has(name)) {
        this.insertColumn(previous + 1);
        columns.set(name, previous + 1);
      }
      previous = columns.get(name) ?? previous;
    }
  }

  /** A table without its row of names takes the columns that the sheet's other tables use, as a new sheet would. */
  private borrowColumns(table: TablePlan): Map<string, number> {
    const used = new Set([...this.tables.values()].flatMap((columns) => [...columns.values()]));
    const ours =
      used.size > 0 ? [...used].sort((left, right) => left - right) : [...Array(this.keyColumn).keys()];
    return new Map(
      table.columns.flatMap(({ name }, index) =>
        ours[index] === undefined ? [] : [[name, ours[index]] as const],
      ),
    );
  }

  private insertColumn(column: number): void {
    this.edits.push({ kind: "insertColumns", sheet: this.sheet.contents.name, column, count: 1 });
    if (this.keyColumn >= column) this.keyColumn += 1;
    for (const columns of this.tables.values()) {
      for (const [name, index] of columns) columns.set(name, index >= column ? index + 1 : index);
    }
  }
}
