import { accessDenied } from "../refusal";
import { mapCells, parseAddress, type Rectangle } from "./addresses";

/** Flat, with Excel's names: `bold`, `fill`, `numberFormat`, `borderTop`, `validation` and so on. */
export type Format = Record<string, any>;

export type Axis = "rows" | "columns";

function copies<T>(item: T, count: number): T[] {
  return Array.from({ length: count }, () => structuredClone(item));
}

/** All of a sheet but its cells' contents, which the calculator holds. */
export class Sheet {
  isHidden = false;
  isProtected = false;
  /** Tab colour, frozen panes and print settings. */
  readonly setup: Format = {};
  readonly charts: Format[] = [];
  /** `hidden`, `height` and `breaksPage` of each row, and `width` of each column. */
  readonly rows: (Format | undefined)[] = [];
  readonly columns: (Format | undefined)[] = [];
  private readonly formats: ((Format | undefined)[] | undefined)[] = [];

  constructor(
    readonly id: string,
    readonly index: number,
    public name: string,
  ) {}

  checkUnprotected(): void {
    if (this.isProtected) throw accessDenied();
  }

  formatAt(address: string): Format {
    const { row, column } = parseAddress(address);
    return this.formatOf(row, column) ?? {};
  }

  formatOf(row: number, column: number): Format | undefined {
    return this.formats[row]?.[column];
  }

  format(area: Rectangle, format: Format): void {
    this.checkUnprotected();
    mapCells(area, (row, column) => Object.assign(((this.formats[row] ??= [])[column] ??= {}), format));
  }

  formatLines(axis: Axis, first: number, count: number, format: Format): void {
    this.checkUnprotected();
    for (let line = first; line < first + count; line++) Object.assign((this[axis][line] ??= {}), format);
  }

  /** As in Excel, new rows and columns take the formats of the one before them. */
  insert(axis: Axis, first: number, count: number): void {
    for (const list of this.listsAlong(axis)) {
      if (first <= list.length) list.splice(first, 0, ...copies(list[first - 1], count));
    }
    const size = axis === "rows" ? "height" : "width";
    if (first > this[axis].length) return;
    this[axis].splice(first, 0, ...copies({ [size]: this[axis][first - 1]?.[size] }, count));
  }

  delete(axis: Axis, first: number, count: number): void {
    for (const list of [...this.listsAlong(axis), this[axis]]) list.splice(first, count);
  }

  private listsAlong(axis: Axis): unknown[][] {
    return axis === "rows" ? [this.formats] : this.formats.filter((row) => row !== undefined);
  }
}
