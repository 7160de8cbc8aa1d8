import { type Command, InvalidArgumentError } from "commander";
import { type TiedLine, tieOut, type TieOut } from "../../analysis/tieOut";
import type { Explanation } from "../../analysis/tieOut/impliedFactors";
import { readTolerance, type Tolerance } from "../../analysis/tieOut/tolerance";
import {
  effectOf,
  introductionOf,
  isNil,
  showInUse,
  showTied,
  verdictOf,
} from "../../analysis/tieOut/wording";
import { InputError } from "../../engine/errors";
import { type Company, emptyCompany } from "../../intake/company";
import type { Filing } from "../../intake/filing/filing";
import { type FilingOptions, readFilings } from "../../intake/filing/read";
import { addressOrKey } from "../../intake/names";
import { withUserFactors } from "../../intake/tables/userFactors";
import { resolveVersion } from "../../versions/resolve";
import { titleOf } from "../../versions/version";
import { sourceOf } from "../files";
import { columns, jsonOf } from "../format";
import { chooseCase, loadResults, openFile } from "../inputs";
import {
  addInputOptions,
  type InputOptions,
  jsonOption,
  type JsonOptions,
  versionArgument,
} from "../options";
import { unverifiedJson, unverifiedOf } from "../summary";
import type { Terminal } from "../terminal";

interface TieOutOptions extends InputOptions, FilingOptions, JsonOptions {
  readonly inputs?: string;
  readonly tolerance?: Tolerance;
  readonly all?: boolean;
  readonly strict?: boolean;
}

const MOST_FACTORS_SHOWN = 5;

export function addTieOut(program: Command, terminal: Terminal): void {
  const command = program
    .command("tie-out")
    .description("compare a filed report with our calculation of it")
    .addArgument(versionArgument())
    .argument("<file>", "filed inputs and results, by page, line and column or by key; - is standard input")
    .option(
      "--inputs <file>",
      "a table in dollars or a workbook of the blanks, for inputs that the filing leaves out",
    )
    .option(
      "--tolerance <size>",
      "accept more than rounding: dollars, or a percentage such as 0.1%",
      toleranceOf,
    )
    .option("--skip-unknown", "pass over addresses that the version lacks, and list them")
    .option("--all", "also list the filed inputs, and lines that are nil")
    .option("--strict", "exit 1 if any line differs")
    .addOption(jsonOption());
  addInputOptions(command).action(async (name: string, file: string, options: TieOutOptions) => {
    const version = resolveVersion(name);
    const { table } = await openFile(file, options);
    const filing = chooseCase(readFilings(table, version, options), options.case, file);
    const tied = tieOut(filing, await ownCompany(filing, options), options.tolerance);

    if (options.json) terminal.printJson(tieOutJson(tied, filing, options));
    else terminal.print(tieOutLines(tied, options));
    for (const warning of tied.warnings) terminal.warn(warning);
    if (options.strict && !tied.agrees)
      throw new InputError(`${sourceOf(file)} does not tie out. Start with the first lines to diverge.`);
  });
}

function toleranceOf(typed: string): Tolerance {
  try {
    return readTolerance(typed);
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
  }
}

async function ownCompany({ version, name }: Filing, options: TieOutOptions): Promise<Company | undefined> {
  const { inputs, factors, decimalMark } = options;
  if (inputs !== undefined) {
    const results = await loadResults(version, inputs, { factors, decimalMark });
    const companies = results.map((result) => result.company);
    return chooseCase(companies, companies.length > 1 ? (options.case ?? name) : undefined, inputs);
  }
  if (factors === undefined) return undefined;
  return withUserFactors([emptyCompany(version, name)], (await openFile(factors)).table, options)[0];
}

function tieOutLines(tied: TieOut, { all = false, inputs }: TieOutOptions): string[] {
  const { version } = tied.result.company;
  const shown = tied.lines.filter((line) => all || !isNil(line));
  const nils = tied.lines.length - shown.length;
  const paragraphs = [
    [`${titleOf(version)}, revision ${version.revision}`],
    all ? inputTable("Filed inputs", tied.inputs, false) : [],
    [...lineTable(shown), ...(nils > 0 ? [`Nil on both sides, and not listed: ${nils}`] : [])],
    inputTable(
      "Filed inputs that differ from your own. The filed ones are used",
      tied.inputs.filter((input) => inputs !== undefined && input.differs),
      true,
    ),
    [verdictOf(tied)],
    firstLineTable(tied.firstLines),
    ...tied.explanations.map((explanation) => explanationLines(explanation, tied)),
    tied.explanations.length > 0
      ? ["To adopt a factor, list its name and value in a file, and add --factors FILE."]
      : [],
    unverifiedOf(tied.result),
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1);
}

function lineTable(lines: readonly TiedLine[]): string[] {
  const rows = lines.map((line) => [
    addressOrKey(line.cell),
    ...[line.filed, line.computed, line.difference].map((figure) => showTied(line, figure)),
    line.agrees ? "" : "DIFFERS",
    line.cell.caption,
  ]);
  return columns([["Line", "Filed", "Computed", "Difference"], ...rows], [1, 2, 3]);
}

function inputTable(title: string, inputs: TieOut["inputs"], showsOwn: boolean): string[] {
  if (inputs.length === 0) return [];
  const rows = inputs.map((input) => [
    addressOrKey(input.cell),
    showTied(input, input.filed ?? "nil"),
    showsOwn ? showTied(input, input.own ?? "nil") : "",
    input.cell.caption,
  ]);
  return [`${title}:`, ...indented(columns([["Line", "Filed", showsOwn ? "Yours" : ""], ...rows], [1, 2]))];
}

function firstLineTable(lines: readonly TiedLine[]): string[] {
  if (lines.length === 0) return [];
  const rows = lines.map((line) => [
    addressOrKey(line.cell),
    showTied(line, line.filed),
    showTied(line, line.recalculated),
    [line.cell.caption, line.hint].filter(Boolean).join(". "),
  ]);
  return [
    "First lines to diverge, each recalculated from the filed figures that it rests on:",
    ...indented(columns([["Line", "Filed", "Recalculated"], ...rows], [1, 2])),
  ];
}

function explanationLines(explanation: Explanation, tied: TieOut): string[] {
  const factors = explanation.slice(0, MOST_FACTORS_SHOWN).map((implied) => {
    const { factor, value, inUse } = implied;
    return `${factor.name}: the filing implies ${value.toString()}, where ${showInUse(inUse)} is in use. ${effectOf(implied)}`;
  });
  const more = explanation.length > factors.length ? ["--json lists the rest."] : [];
  return [introductionOf(explanation, tied), ...indented([...factors, ...more])];
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function tieOutJson(tied: TieOut, filing: Filing, options: TieOutOptions): object {
  const { version } = filing;
  return {
    version: version.pinnedName,
    title: titleOf(version),
    agrees: tied.agrees,
    lines: tied.lines.map(lineJson),
    firstLines: tied.firstLines.map((line) => ({
      ...lineJson(line),
      recalculated: jsonOf(line.recalculated),
      hint: line.hint,
    })),
    impliedFactors: tied.explanations.flatMap((explanation) =>
      explanation.map(({ factor, inUse, value, isRound, explains, remaining }) => ({
        name: factor.name,
        inUse: inUse?.toNumber(),
        implied: value.toNumber(),
        isRound,
        explains,
        alternatives: explanation.length - 1,
        remaining,
      })),
    ),
    inputs: tied.inputs.map(({ cell: { key, address, caption }, filed, own, differs }) => ({
      key,
      address,
      caption,
      filed: filed === undefined ? 0 : jsonOf(filed),
      ...(options.inputs !== undefined && { own: own === undefined ? 0 : jsonOf(own), differs }),
    })),
    entered: tied.result.entered().map((cell) => cell.key),
    unknown: filing.unknown,
    unverified: unverifiedJson(tied.result),
    warnings: tied.warnings,
  };
}

function lineJson({ cell, filed, computed, difference, tolerance, agrees }: TiedLine): object {
  return {
    key: cell.key,
    address: cell.address,
    caption: cell.caption,
    filed: jsonOf(filed),
    computed: jsonOf(computed),
    difference: difference?.toNumber(),
    tolerance: tolerance.toNumber(),
    agrees,
  };
}
