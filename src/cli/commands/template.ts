import type { Command } from "commander";
import { templateOf } from "../../intake/tables/template";
import { resolveVersion } from "../../versions/resolve";
import { versionArgument } from "../options";
import type { Terminal } from "../terminal";

export function addTemplate(program: Command, terminal: Terminal): void {
  program
    .command("template")
    .description("print an input file to fill in, as CSV")
    .addArgument(versionArgument())
    .action((version: string) => terminal.printFile(templateOf(resolveVersion(version))));
}
