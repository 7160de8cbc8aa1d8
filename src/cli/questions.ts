// What the commands that ask a question of a company have in common.
import { type Command, Option } from "commander";
import { resolveFigure } from "../analysis/outputs";
import type { Result } from "../analysis/result";
import { Faults, InputError } from "../engine/errors";
import { titleOf, type Version } from "../versions/version";
import {
  addInputOptions,
  INPUT_FILE,
  type InputOptions,
  jsonOption,
  type JsonOptions,
  versionArgument,
} from "./options";
import { nameToShow } from "./summary";
import type { Terminal } from "./terminal";

export type QuestionOptions = InputOptions & JsonOptions;

export interface Reply {
  readonly json: object;
  readonly lines: readonly string[];
  /** Besides the company's own. */
  readonly warnings?: readonly string[];
}

export function addQuestion(program: Command, name: string, description: string): Command {
  const command = program.command(name).description(description);
  return addInputOptions(command.addArgument(versionArgument()).argument("<file>", INPUT_FILE)).addOption(
    jsonOption(),
  );
}

export function figureOption(description: string, standard: string): Option {
  return new Option("--of <line>", description).default(standard);
}

/** The key of the figure that `--of` names. */
export function figureOf(typed: string, versions: readonly Version[], terminal: Terminal): string {
  const { key, warning } = inOption("--of", () => resolveFigure(typed, versions, "warn"));
  if (warning !== undefined) terminal.warn(warning);
  return key;
}

/** Runs a step, and lays its refusal at an option. */
export function inOption<T>(option: string, step: () => T): T {
  const faults = new Faults();
  const value = faults.attempt(option, step);
  if (value === undefined) throw new InputError(faults.list());
  return value;
}

/** Parts `LINE=VALUE`. The value is undefined if there is none. */
export function splitPair(typed: string): [line: string, value: string | undefined] {
  const at = typed.indexOf("=");
  return at < 0 ? [typed, undefined] : [typed.slice(0, at), typed.slice(at + 1).trim()];
}

export function reply(terminal: Terminal, result: Result, { json }: JsonOptions, answer: Reply): void {
  const { version, name } = result.company;
  const warnings = [...new Set([...result.warnings(), ...(answer.warnings ?? [])])];
  if (json) {
    const entered = result.entered().map((cell) => cell.key);
    terminal.printJson({ version: version.pinnedName, name, ...answer.json, entered, warnings });
  } else {
    const heading = [nameToShow(result.company), titleOf(version)].filter((line) => line !== "");
    terminal.print([...heading, "", ...answer.lines]);
  }
  for (const warning of warnings) terminal.warn(warning);
}
