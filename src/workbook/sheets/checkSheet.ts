import type { Result } from "../../analysis/result";
import { isDecimal } from "../../engine/decimal";
import { attempt } from "../../engine/exact";
import {
  all,
  available,
  type Expression,
  given,
  not,
  reference,
  text,
  unequal,
  when,
} from "../../engine/expression";
import { isGivenFormula } from "./formulas";
import { footerOf, headingRows, SHEET_NAME_PREFIX } from "./heading";
import { GOLD } from "./looks";
import { type Cells, columnNamesRow, formula, label, type Place, type RowPlan, type SheetPlan } from "./plan";

export const CHECKS = "checks";
/** Starts the key of a row that warns of an uncounted input. Each load decides anew which there are. */
export const UNCOUNTED_MARK = "check:uncounted.";
const HEADER = "#header";

const COLUMNS = [
  { name: "status", width: 10, caption: "Status" },
  { name: "count", width: 5, caption: "No." },
  { name: "page", width: 20, caption: "Page" },
  { name: "warning", width: 76, caption: "The Warning, Where the Status Is CHECK" },
  { name: "cure", width: 64, caption: "What to Do" },
];

export interface SheetCheck {
  readonly key: string;
  readonly topic: string;
  /** The first sentence of the message. */
  readonly warning: string;
  readonly cure: string;
  /** A formula that gives 1 when the warning applies. */
  readonly write: (cells: Cells) => string;
  readonly fails: boolean;
}

/** An input that the workbook keeps for another version. */
export interface UncountedInput {
  readonly key: string;
  readonly place: Place;
  readonly message: string;
  /** Set on a link that gives nothing now. It needs a check all the same, since its source may change. */
  readonly isNil: boolean;
}

export function checkPlace(row: string, column: string): Place {
  return { sheet: CHECKS, table: CHECKS, row, column };
}

/** The blank's own checks, and those for faults that only a sheet can have. */
export function sheetChecks(result: Result, uncounted: readonly UncountedInput[]): SheetCheck[] {
  const { model } = result;
  const fromRule = (key: string, topic: string, message: string, rule: Expression): SheetCheck => {
    const outcome = attempt(rule, result.evaluation);
    const write = (cells: Cells): string => `IFERROR(${cells.rules.write(rule)},0)`;
    return { key, topic, ...sentences(message), write, fails: isDecimal(outcome) && !outcome.isZero() };
  };

  const noResult = fromRule(
    "check:noResult",
    "Workbook",
    "The result shows an error. #VALUE! means that an input holds text, and #N/A that a required factor or a " +
      "choice is missing. The task pane names the cell.",
    when(not(available(reference("level"))), 1, 0),
  );
  const kept = uncounted.map(({ place, message, isNil }) => ({
    key: `${UNCOUNTED_MARK}${place.row}.${place.column}`,
    topic: "Workbook",
    ...sentences(message),
    write: (cells: Cells) => `IFERROR(IF(${isGivenFormula(cells.at(place))},1,0),1)`,
    fails: !isNil,
  }));
  const choices = [...model.cells.values()].flatMap(({ key, input, page, caption }) => {
    if (!input?.choices) return [];
    const isUnknown = all(
      given(reference(key)),
      ...input.choices.map((choice) => unequal(reference(key), text(choice))),
    );
    const message = `${caption} is not one of its choices. Pick ${key} from its list.`;
    return fromRule(`check:choice.${key}`, page.topic, message, when(isUnknown, 1, 0));
  });
  const own = model.checks.map((check) =>
    fromRule(check.key, check.page.topic, check.message, model.graph.ruleOf(check.key)),
  );
  return [noResult, ...kept, ...own, ...choices];
}

function sentences(message: string): Pick<SheetCheck, "warning" | "cure"> {
  const end = message.search(/\. [^a-z\d]/);
  return end < 0
    ? { warning: message, cure: "" }
    : { warning: message.slice(0, end + 1), cure: message.slice(end + 2) };
}

export function checkSheet({ company }: Result, checks: readonly SheetCheck[]): SheetPlan {
  const heading = headingRows({
    sheetKey: CHECKS,
    title: "Checks",
    notes: ["Every check that the blanks make. The summary repeats the first few that say CHECK."],
    columns: COLUMNS,
    version: company.version,
    companyName: company.name,
  });
  const header: RowPlan = {
    key: HEADER,
    look: "header",
    cells: Object.fromEntries(COLUMNS.map(({ name, caption }) => [name, label(caption)])),
  };
  const failed = checks.filter((check) => check.fails);
  const rows = checks.map((check): RowPlan => {
    const soFar = (cells: Cells): string =>
      cells.span([checkPlace(HEADER, "status"), checkPlace(check.key, "status")]);
    const count = (cells: Cells): string => `IF(${cells.beside("status")}=1,COUNTIF(${soFar(cells)},1),"")`;
    return {
      key: check.key,
      cells: {
        status: { ...formula(check.write, check.fails ? 1 : 0, "left"), numberFormat: '[Red]"CHECK";;"ok"' },
        count: formula(count, check.fails ? failed.indexOf(check) + 1 : "", "left"),
        page: label(check.topic),
        warning: label(check.warning, "source"),
        cure: label(check.cure, "source"),
      },
    };
  });
  return {
    key: CHECKS,
    name: `${SHEET_NAME_PREFIX}Checks`,
    tables: [
      { key: CHECKS, columns: COLUMNS, rows: [...heading, header, columnNamesRow(CHECKS, COLUMNS), ...rows] },
    ],
    setup: {
      tabColor: GOLD,
      frozenRows: heading.length + 1,
      frozenColumns: 0,
      footer: footerOf(company.version),
    },
  };
}
