import { type Command, Option } from "commander";
import { dividend, premiumGrowth, type Weights } from "../../analysis/decisions/moves";
import { solve } from "../../analysis/decisions/solve";
import { furtherWarnings, showPlainAmount, whyUnsolved } from "../../analysis/decisions/wording";
import { show, showFigure } from "../../analysis/show";
import { type Decimal, ONE } from "../../engine/decimal";
import { InputError } from "../../engine/errors";
import type { Company } from "../../intake/company";
import { InputNames } from "../../intake/inputNames";
import { readTypedNumber } from "../../intake/tables/numbers";
import { resolveVersion } from "../../versions/resolve";
import { columns, jsonOf } from "../format";
import { loadResult } from "../inputs";
import { collect } from "../options";
import {
  addQuestion,
  figureOf,
  figureOption,
  inOption,
  type QuestionOptions,
  reply,
  splitPair,
} from "../questions";
import type { Terminal } from "../terminal";

interface SolveOptions extends QuestionOptions {
  readonly of: string;
  readonly target: string;
  readonly change?: readonly string[];
  readonly dividend?: string | true;
  readonly growth?: true;
}

export function addSolve(program: Command, terminal: Terminal): void {
  const dividendOption = new Option(
    "--dividend [asset]",
    "find a dividend, paid from this line if one is named",
  );
  const growthOption = new Option("--growth", "find a growth of premiums, with claims and expenses in step");
  addQuestion(program, "solve", "find the change that brings a result to a target")
    .requiredOption("--target <number>", "the value to reach, such as 300% or 3")
    .addOption(figureOption("the result to aim at", "ratio"))
    .option(
      "--change <line[=weight]>",
      "a line to add the amount to, times a weight; may be repeated",
      collect,
    )
    .addOption(dividendOption.conflicts("change"))
    .addOption(growthOption.conflicts(["change", "dividend"]))
    .action(async (name: string, file: string, options: SolveOptions) => {
      const version = resolveVersion(name);
      const output = figureOf(options.of, [version], terminal);
      const target = inOption("--target", () => readTypedNumber(options.target));
      const result = await loadResult(version, file, options);
      const names = new InputNames([version], "warn");
      const goal = { output, target, weights: weightsOf(options, result.company, names) };
      for (const warning of names.warnings) terminal.warn(warning);

      const solution = solve(result.company, goal);
      const showAmount = options.growth ? (amount: Decimal) => show(amount, "ratio") : showPlainAmount;
      if (solution.kind !== "found")
        throw new InputError(whyUnsolved(result.company, goal, solution, showAmount));
      const { amount, after } = solution;
      const keys = [...new Set([output, "tac", "acl", "ratio", "level"])];
      const rows = keys.map((key) => [key, showFigure(result, key), showFigure(after, key)]);
      const label = options.growth ? "Growth" : options.dividend === undefined ? "Amount to add" : "Dividend";
      reply(terminal, result, options, {
        json: {
          output,
          target: target.toNumber(),
          amount: amount.toNumber(),
          weights: Object.fromEntries([...goal.weights].map(([key, weight]) => [key, weight.toNumber()])),
          after: Object.fromEntries(keys.map((key) => [key, jsonOf(after.outcome(key))])),
        },
        lines: [
          `${label}: ${showAmount(amount)}`,
          "",
          ...columns([["", "Before", "After"], ...rows], [1, 2]),
        ],
        warnings: furtherWarnings(after, result).map((warning) => `After the change: ${warning}`),
      });
    });
}

function weightsOf(options: SolveOptions, company: Company, names: InputNames): Weights {
  if (options.growth) return premiumGrowth(company);
  if (options.dividend === true) return dividend(company);
  if (options.dividend !== undefined) {
    const asset = options.dividend;
    return inOption("--dividend", () => dividend(company, names.cellOf(asset, "--dividend").key));
  }
  if (!options.change) throw new InputError("Say what to change, with --change, --dividend or --growth.");
  return new Map(
    options.change.map((pair) =>
      inOption(`--change ${pair}`, () => {
        const [line, weight] = splitPair(pair);
        return [
          names.cellOf(line, "--change").key,
          weight === undefined ? ONE : readTypedNumber(weight),
        ] as const;
      }),
    ),
  );
}
