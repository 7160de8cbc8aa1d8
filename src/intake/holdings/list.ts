import type { AssetClass } from "../../blanks/declaration/holdings";
import { EXEMPT } from "../../blanks/rules/designations";
import { type Decimal, ZERO } from "../../engine/decimal";
import { InputError } from "../../engine/errors";
import { onlyGrid, type ReadOptions, type UserTable } from "../tables/companies";
import { type Grid, type GridCell, type GridRow, isUnreadable, placeIn, textOf } from "../tables/grid";
import { isCounting, isFigure } from "../tables/headings";
import { LIMITS, tooMany } from "../tables/limits";
import { NumberReader } from "../tables/numbers";
import { scaleFault } from "../tables/scale";
import { readNumber } from "../values";
import { OTHER, SCHEDULE_OF } from "./assetClasses";
import { Classifier, type Security } from "./classify";
import { checkColumns, type Columns, type Field, findColumns, isHeading } from "./columns";
import { isNotGiven } from "./designations";
import { type Holding, notesOnRows, type Unplaced } from "./holding";
import { issuerCodeOf } from "./issuers";
import { asRating } from "./ratings";
import { isLineNumber, maySayTotal, RunningTotal, saysExempt, saysGroupTotal, saysTotal } from "./totals";

export interface ListOptions extends ReadOptions {
  /** What a row is if the list does not say. By default it is a long-term bond. */
  readonly assetClass?: AssetClass;
}

export interface HoldingsList {
  readonly holdings: readonly Holding[];
  /** The rows that no formula could place. */
  readonly unplaced: readonly Unplaced[];
  /** Of both. */
  readonly total: Decimal;
  readonly warnings: readonly string[];
}

/** Past so many, the column is not one of amounts. */
const MOST_FAULTS = 200;
const LONGEST_TEXT = 200;
const NO_NAME = /^(x{3,}|-+|n\/a)$/i;
const SPLIT_NUMBER = /^[-($]*\d{1,3},\d{3}(\.\d+)?\)?$/;
const SECTION_HEADING = /^(unaffiliated )?((preferred|common) stocks?|(long.term |short.term )?bonds):?$/i;

/** The one grid to read. Of a workbook's sheets, it is the only one that has a list's headings. */
export function holdingsGridOf(table: UserTable): Grid {
  return onlyGrid(table, {
    isLandmark: isHeading,
    fits: (grid) =>
      Object.values(findColumns(grid).mapping).filter((columns) => columns.length > 0).length > 1,
    having: "list holdings",
  });
}

/** Reads a security-level list. Throws all of its faults at once. */
export function readList(grid: Grid, columns: Columns, options: ListOptions = {}): HoldingsList {
  checkColumns(grid, columns, SCHEDULE_OF[options.assetClass ?? "bond"] !== "common");
  if (grid.rows.length - columns.headingRow - 1 > LIMITS.holdings)
    throw new InputError(`${grid.source}: ${tooMany("holdings")}`);
  return new ListReader(grid, columns, options).read();
}

class ListReader {
  private readonly holdings: Holding[] = [];
  private readonly unplaced: Unplaced[] = [];
  private readonly faults: string[] = [];
  private readonly running = new RunningTotal();
  private readonly classifier = new Classifier();
  private readonly numbers: NumberReader;
  private readonly amountColumn: number;
  private readonly withoutAmount: { row: number }[] = [];
  private readonly unknownClasses: { row: number }[] = [];
  private readonly possibleTotals: { row: number }[] = [];
  private readonly totals: { row: number; amount: Decimal; isExplained: boolean }[] = [];
  /** Where the holdings since the last printed total start. */
  private sectionStart = 0;
  private usualClass: AssetClass;

  constructor(
    private readonly grid: Grid,
    private readonly columns: Columns,
    private readonly options: ListOptions,
  ) {
    this.amountColumn = columns.mapping.amount[0] ?? 0;
    const amounts = grid.rows.map((cells) => cells?.[this.amountColumn]);
    this.numbers = new NumberReader(grid, amounts, options.decimalMark);
    this.usualClass = options.assetClass ?? "bond";
  }

  read(): HoldingsList {
    this.grid.rows.forEach((cells, row) => {
      if (!cells || this.faults.length > MOST_FAULTS) return;
      if (row <= this.columns.headingRow) this.readTitle(cells, row);
      else this.readRow(cells, row);
    });
    if (this.faults.length > 0) throw new InputError(this.faults);
    if (this.running.rows === 0)
      throw new InputError(`${this.grid.source} lists no holdings. Give a row for each, under the headings.`);
    const { holdings, unplaced } = this;
    return { holdings, unplaced, total: this.running.sum, warnings: this.warnings() };
  }

  /** A title, a heading or a footer may state a scale, or the class of the rows below. */
  private readTitle(cells: GridRow, row: number): void {
    const texts = cells.map(textOf);
    texts.forEach((text, column) => {
      const isOtherHeading = row === this.columns.headingRow && column !== this.amountColumn;
      const fault = this.options.scale === undefined && !isOtherHeading ? scaleFault(text) : undefined;
      if (fault !== undefined) this.faults.push(`${placeIn(this.grid, row, column)}: ${fault}`);
    });
    const whole = texts.join("");
    const named = SECTION_HEADING.test(whole) ? this.classifier.classOf(whole) : undefined;
    if (named !== undefined && named !== OTHER) this.usualClass = named;
  }

  private readRow(cells: GridRow, row: number): void {
    const cell = cells[this.amountColumn];
    if (this.repeatsHeadings(cells)) return;
    const security = this.securityIn(cells);
    const isGraded = security.grades.some((grade) => !isNotGiven(grade));
    const isAlone = cells.filter((each) => each !== undefined).length < 2;
    if (!isFigure(cell) && (isAlone || (!isGraded && security.issuerCode + security.assetClass === ""))) {
      this.readTitle(cells, row);
      return;
    }

    const amount = this.amountIn(cells, row);
    const texts =
      security.issuerCode !== "" && isGraded ? [] : cells.map((each) => textOf(each).slice(0, LONGEST_TEXT));
    if (this.isTotal(texts, security, isGraded, amount)) {
      this.endSection(texts, amount, row + 1);
      return;
    }
    if (texts.some(maySayTotal) && this.running.explains(amount)) this.possibleTotals.push({ row: row + 1 });
    if (cell === undefined) this.withoutAmount.push({ row: row + 1 });
    this.add(security, amount, row + 1);
  }

  /** A printed list has its headings on each page, and may number its columns. */
  private repeatsHeadings(cells: GridRow): boolean {
    const cell = cells[this.amountColumn];
    if (isFigure(cell)) return numbersColumns(cells);
    const text = textOf(cell);
    return (
      text !== "" && (isHeading(text) || (this.columns.headings[this.amountColumn] ?? "").includes(text))
    );
  }

  private securityIn(cells: GridRow): Security {
    const { mapping } = this.columns;
    const textAt = (column: number): string => textOf(cells[column]).slice(0, LONGEST_TEXT);
    const text = (field: Field): string => textAt(mapping[field][0] ?? -1);
    const name = (field: Field): string => text(field).replace(NO_NAME, "");
    const needed = (field: Field): string => neededText(cells[mapping[field][0] ?? -1]);
    return {
      issuerCode: issuerCodeOf(text("cusip")),
      issuer: name("issuer"),
      description: name("description"),
      assetClass: needed("class"),
      grades: [
        ...mapping.designation.map((column) => neededText(cells[column])),
        ...mapping.rating.map((column) => asRating(neededText(cells[column]))),
      ],
      modifier: needed("modifier"),
      exempt: needed("exempt"),
    };
  }

  private amountIn(cells: GridRow, row: number): Decimal {
    const cell = cells[this.amountColumn];
    try {
      this.checkWidth(cells);
      const amount = readNumber(this.numbers.read(cell, "dollars") ?? textOf(cell)) ?? ZERO;
      return this.options.scale === undefined ? amount : amount.times(this.options.scale);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.faults.push(`${placeIn(this.grid, row, this.amountColumn)}: ${error.message}`);
      return ZERO;
    }
  }

  /** A comma in a name or a number that is not quoted moves every later cell to the wrong column. */
  private checkWidth(cells: GridRow): void {
    const headings = this.grid.rows[this.columns.headingRow];
    if (this.grid.delimiter !== "," || !headings || cells.length <= headings.length) return;
    const withNext = cells
      .slice(this.amountColumn, this.amountColumn + 2)
      .map(textOf)
      .join();
    if (SPLIT_NUMBER.test(withNext) || cells.slice(headings.length).some((cell) => cell !== undefined))
      throw new InputError(
        "The row has more cells than there are headings. Quote any cell that has a comma.",
      );
  }

  /** A row with a CUSIP is a holding, whatever its issuer is called. A doubtful label must be borne out by the sum. */
  private isTotal(texts: readonly string[], security: Security, isGraded: boolean, amount: Decimal): boolean {
    const [first = ""] = texts.filter((text) => text !== "");
    const cusip =
      texts[this.columns.mapping.cusip[0] ?? -1] ?? (first === texts[this.amountColumn] ? "" : first);
    if (!isGraded && isLineNumber(cusip)) return true;
    if (security.issuerCode !== "") return false;
    if (texts.some(saysTotal)) return true;
    const isNameless = security.issuer === "" && security.description === "" && security.assetClass === "";
    const hasGrade = isGraded && !security.grades.some(maySayTotal);
    const isLabelled = hasGrade ? texts.some(saysGroupTotal) : isNameless || texts.some(maySayTotal);
    return isLabelled && this.running.explains(amount);
  }

  /** The statement shows which bonds are exempt only by the subtotal that closes their section. */
  private endSection(texts: readonly string[], amount: Decimal, row: number): void {
    const labels = texts.filter((_, column) => column !== this.amountColumn);
    if (labels.some(saysExempt) && this.running.explains(amount, 1)) {
      const backing = { kind: "exempt", sign: `the subtotal in row ${row}` } as const;
      for (const holding of this.holdings.splice(this.sectionStart)) {
        const isOpen = holding.backing === undefined && holding.category.startsWith("1");
        this.holdings.push(isOpen ? { ...holding, category: EXEMPT, backing } : holding);
      }
    }
    this.totals.push({ row, amount, isExplained: amount.isZero() || this.running.explains(amount) });
    this.running.endSection();
    this.sectionStart = this.holdings.length;
  }

  private add(security: Security, amount: Decimal, row: number): void {
    this.running.add(amount);
    const classification = this.classifier.classify(security, this.usualClass);
    if (typeof classification === "string") {
      this.unplaced.push({ row, amount, reason: classification });
      return;
    }
    const { issuerCode, issuer, description, assetClass } = security;
    if (assetClass !== "" && this.classifier.classOf(assetClass) === undefined)
      this.unknownClasses.push({ row });
    this.holdings.push({ row, amount, issuerCode, issuer, description, ...classification });
  }

  private warnings(): string[] {
    const unexplained = this.totals.filter(
      ({ amount, isExplained }) => !isExplained && !amount.eq(this.running.sum),
    );
    return notesOnRows([
      [this.totals, "Printed totals are not counted as holdings"],
      [unexplained, "A printed total is not the sum of the rows above it, so check that the list is whole"],
      [
        this.possibleTotals,
        "A row that looks like a total is counted as a holding, so remove it if it is one",
      ],
      [this.withoutAmount, "A blank carrying value counts as nil"],
      [
        this.holdings.filter(({ amount }) => amount.isNegative()),
        "A negative carrying value is netted against the rest",
      ],
      [this.unknownClasses, "An asset class that is not recognised counts as not given"],
    ]);
  }
}

function numbersColumns(cells: GridRow): boolean {
  const bare = (cell: GridCell): string => textOf(cell).replace(/[()]/g, "");
  return cells.length > 2 && bare(cells[0]) === "1" && isCounting(cells.map(bare));
}

/** An error cell must not pass for a blank, or a split rating, say, could come out too high. */
function neededText(cell: GridCell): string {
  return isUnreadable(cell) ? "An error cell" : textOf(cell).slice(0, LONGEST_TEXT);
}
