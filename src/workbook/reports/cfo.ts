import { allocationOf } from "../../analysis/decisions/allocate";
import { type Bridge, bridge } from "../../analysis/decisions/bridge";
import { startWarnings } from "../../analysis/decisions/wording";
import { sensitivities, topOfTrendBand, trendTestInWords } from "../../analysis/headroom";
import { finish } from "../../analysis/longWork";
import type { Result } from "../../analysis/result";
import { show } from "../../analysis/show";
import { unverifiedFactors } from "../../analysis/unverified";
import { type Decimal, isDecimal, total } from "../../engine/decimal";
import { firstFew } from "../../engine/phrases";
import { proposalNotices, titleOf } from "../../versions/version";
import type { Report, ReportCell, ReportColumn, ReportFormat, ReportRow, ReportTable } from "./report";

export interface CfoRequest {
  readonly result: Result;
  /** Of TAC to ACL. */
  readonly target: Decimal;
  /** The case that the bridge starts from. */
  readonly earlier?: Result;
  /** The ACL of the filed report, to tie out to. */
  readonly filedAcl?: Decimal;
  readonly date: Date;
}

/** More would shrink the page until it could not be read. */
const MOST_LISTED = 5;
const POINTS = 100;

/** One printed page on where a company stands. Throws if the company has no ratio. */
export function cfoReport(request: CfoRequest): Report {
  const { result, earlier, date } = request;
  const { name, version } = result.company;
  result.number("ratio");
  const notices = proposalNotices(version);
  const others = [...result.warnings(), ...(earlier ? startWarnings(earlier, result) : [])].filter(
    (warning) => !notices.includes(warning),
  );
  const unlisted = others.length - MOST_LISTED;
  return {
    sheetName: "Capital Report",
    title: "Risk-Based Capital Report",
    subtitles: [
      [name, titleOf(version), `Prepared ${date.toISOString().slice(0, 10)}`].filter(Boolean).join("  |  "),
    ],
    warnings: [
      ...notices,
      ...others.slice(0, MOST_LISTED),
      ...(unlisted > 0
        ? [`Warnings not shown here: ${unlisted}. The task pane and rbc calc list them all.`]
        : []),
    ],
    tables: [
      positionTable(result),
      headroomTable(request),
      componentTable(result),
      ...(earlier ? [bridgeTable(earlier, result)] : []),
      sensitivityTable(result),
    ],
    notes: footnotes(request),
    fitsOnePage: true,
  };
}

/** A column of captions, then figures. All tables have the same columns, so that their rules line up. */
function columnsOf(
  corner: string | undefined,
  ...figures: [string | undefined, ReportFormat][]
): ReportColumn[] {
  return [
    { caption: corner, width: 48 },
    ...figures.map(([caption, format]) => ({ caption, format, width: 17 })),
  ];
}

function positionTable(result: Result): ReportTable {
  const cell = (key: string, format: ReportFormat): ReportCell => ({ value: result.outcome(key), format });
  const row = (caption: string, value: ReportRow["cells"][number], isHeadline = false): ReportRow => ({
    cells: [caption, undefined, undefined, undefined, value],
    look: isHeadline ? "headline" : undefined,
  });
  const gap: [undefined, ReportFormat] = [undefined, "amount"];
  return {
    key: "position",
    columns: columnsOf(undefined, gap, gap, gap, gap),
    rows: [
      row("Ratio of TAC to Authorized Control Level", cell("ratio", "ratio"), true),
      row("Ratio of TAC to Company Action Level", cell("companyActionRatio", "ratio"), true),
      row("Action level", cell("level", "text"), true),
      row("Trend test", trendTestInWords(result)),
      row("Total Adjusted Capital (TAC), in dollars", cell("tac", "amount")),
      row("Authorized Control Level RBC (ACL)", cell("acl", "amount")),
    ],
  };
}

function headroomTable({ result, target }: CfoRequest): ReportTable {
  const acl = result.number("acl");
  const levels = [
    ["Target", acl.times(target)],
    ["Top of the trend test's band", topOfTrendBand(result)],
    ["Company Action Level", result.number("actionLevel.companyAction")],
  ] as const;
  return {
    key: "headroom",
    columns: columnsOf(
      "Headroom",
      ["", "amount"],
      ["Ratio to ACL", "ratio"],
      ["Capital needed", "amount"],
      ["Capital above it", "amount"],
    ),
    rows: levels.flatMap(([caption, needed]) =>
      needed
        ? { cells: [caption, undefined, needed.dividedBy(acl), needed, result.number("tac").minus(needed)] }
        : [],
    ),
  };
}

function componentTable(result: Result): ReportTable {
  const parts = allocationOf(result);
  const entered = result.enteredKeys();
  const covariance = result.number("covariance");
  const row = (caption: string, before: Decimal, after: Decimal): ReportRow => ({
    cells: [caption, undefined, before, after, covariance.isZero() ? undefined : after.dividedBy(covariance)],
  });
  const afterTotal = (caption: string, key: string): ReportRow[] =>
    result.model.cells.has(key) ? [{ cells: [caption, undefined, undefined, result.outcome(key)] }] : [];
  return {
    key: "components",
    columns: columnsOf(
      "Components",
      ["", "amount"],
      ["Before covariance", "amount"],
      ["After covariance", "amount"],
      ["Share", "ratio"],
    ),
    rows: [
      ...parts.map(({ key, label, caption, amount, share }) =>
        row(`${label}  ${caption}${entered.includes(key) ? " (entered)" : ""}`, amount, share),
      ),
      { ...row("Total", total(parts.map(({ amount }) => amount)), covariance), look: "total" },
      ...afterTotal("Operational risk", "operationalRisk"),
    ],
  };
}

function bridgeTable(earlier: Result, result: Result): ReportTable {
  const moveIn = (key: string): Bridge => finish(bridge(earlier.company, result.company, key));
  const [tac, acl, ratio] = [moveIn("tac"), moveIn("acl"), moveIn("ratio")];
  const end = (word: string, each: Result): ReportRow => ({
    cells: [
      `${word} ${[each.company.name, each.company.version.name].filter(Boolean).join(", ")}`,
      undefined,
      ...["tac", "acl", "ratio"].map((key) => each.outcome(key)),
    ],
    look: "total",
  });
  const steps = ratio.steps.flatMap(({ name, change }, index): ReportRow[] => {
    const amounts = [tac, acl].map((move) => move.steps[index]?.change);
    if (change.isZero() && amounts.every((amount) => amount?.isZero())) return [];
    const points = { value: change.times(POINTS), format: "points" } as const;
    return [{ cells: [name.charAt(0).toUpperCase() + name.slice(1), undefined, ...amounts, points] }];
  });
  return {
    key: "bridge",
    columns: columnsOf(
      "What moved the ratio",
      ["", "amount"],
      ["TAC", "amount"],
      ["ACL", "amount"],
      ["Ratio, and points", "ratio"],
    ),
    rows: [end("From", earlier), ...steps, end("To", result)],
    notes: ["Each step is its average effect over every order of the steps, so they add to the whole move."],
  };
}

function sensitivityTable(result: Result): ReportTable {
  const rows = sensitivities(result).map(({ caption, after }): ReportRow => {
    const ratio = after.outcome("ratio");
    const points = isDecimal(ratio) ? ratio.minus(result.number("ratio")).times(POINTS) : ratio;
    return { cells: [caption, after.outcome("acl"), ratio, points, after.outcome("level")] };
  });
  return {
    key: "sensitivities",
    columns: columnsOf(
      "Sensitivities",
      ["ACL", "amount"],
      ["Ratio to ACL", "ratio"],
      ["Change, in points", "points"],
      ["Action level", "text"],
    ),
    rows,
    notes: ["Each is taken alone. More business or assets leave surplus as it is."],
  };
}

function footnotes({ result, filedAcl }: CfoRequest): string[] {
  const { version, factors } = result.company;
  const unverified = unverifiedFactors(result).map(({ name, value = "" }) => `${name} ${value}`);
  const difference = filedAcl && result.number("acl").minus(filedAcl);
  return [
    `Version ${version.pinnedName}. ${unverified.length === 0 ? "ACL rests on no unverified factor." : ""}`.trim(),
    ...listed("Factors not verified against the NAIC's instructions, largest effect first", unverified),
    ...listed("Factors entered or confirmed by the preparer", [...factors.keys()]),
    ...listed("Entered instead of calculated", result.enteredKeys()),
    difference
      ? `Tie-out: the filed ACL is ${show(filedAcl)}, and this model's differs from it by ${show(difference)}.`
      : "Tie-out: this report was not compared with a filing.",
    "Headroom is not the dividend that state law allows. This is a planning model, which the NAIC does not endorse.",
  ];
}

function listed(label: string, items: readonly string[]): string[] {
  return items.length === 0 ? [] : [`${label}: ${firstFew(items, MOST_LISTED, ";")}.`];
}
