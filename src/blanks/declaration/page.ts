import { type Band, type Condition, type Expression, reference } from "../../engine/expression";
import type { PageHeading, Repeat } from "./blank";
import type { Edition } from "./edition";
import { bandName, bandStartKey, factor } from "./factors";
import { type ColumnDeclaration, type RepeatDeclaration, TableBuilder, type TableOptions } from "./table";

export interface PageDeclaration {
  readonly heading: PageHeading;
  readonly declare: (page: PageBuilder) => void;
}

/** Declares a page. `declare` lists its lines in printed order, once for each version. */
export function definePage(heading: PageHeading, declare: (page: PageBuilder) => void): PageDeclaration {
  return { heading, declare };
}

export interface DeclaredCheck {
  readonly message: string;
  /** The warning applies when any of these holds. */
  readonly conditions: Condition[];
}

export class PageBuilder {
  readonly tables: TableBuilder[] = [];
  readonly checks = new Map<string, DeclaredCheck>();
  readonly repeats: Repeat[] = [];

  constructor(
    readonly heading: PageHeading,
    readonly edition: Edition,
  ) {}

  get key(): string {
    return this.heading.key;
  }

  /** Whether a change of structure is in force in this version. */
  has(provision: string): boolean {
    return this.edition.has(provision);
  }

  table<Name extends string>(
    columns: Record<Name, ColumnDeclaration>,
    options: TableOptions = {},
  ): TableBuilder<Name> {
    const table = new TableBuilder(this, columns, options);
    this.tables.push(table);
    return table;
  }

  /** The bands of one of the version's schedules, for `tiered`. */
  bands(schedule: string, caption?: string): Band<Expression>[] {
    return this.edition.bandStarts(schedule).map((start) => {
      const name = bandName(schedule, start);
      return { start: reference(bandStartKey(name)), rate: factor(name, caption) };
    });
  }

  /** Warns when the condition holds. Conditions that share a name share one warning. */
  warn(name: string, condition: Condition, message: string): void {
    const check = this.checks.get(name) ?? { message, conditions: [] };
    check.conditions.push(condition);
    this.checks.set(name, check);
  }

  /** 1, 2, 3 and so on, for as many repeating rows as the company needs. */
  rowNumbers(rows: RepeatDeclaration): number[] {
    const key = rows.name === undefined ? this.key : `${this.key}.${rows.name}`;
    const count = Math.min(rows.limit, Math.max(rows.shown, this.edition.rowsNeeded(key)));
    this.repeats.push({ key, caption: rows.caption, count, limit: rows.limit });
    return Array.from({ length: count }, (_, index) => index + 1);
  }
}
