import type { Command } from "commander";
import { InputError } from "../../engine/errors";
import { resolveVersion } from "../../versions/resolve";
import { newBlanksEdits } from "../../workbook/insert";
import { checkOutput, writeFile } from "../files";
import { loadResult } from "../inputs";
import {
  addInputOptions,
  addOutputOptions,
  INPUT_FILE,
  type InputOptions,
  type OutputOptions,
  versionArgument,
} from "../options";
import { nameToShow, summaryOf } from "../summary";
import type { Terminal } from "../terminal";

export function addWorkbook(program: Command, terminal: Terminal): void {
  const command = program
    .command("workbook")
    .description("write the blanks as a workbook, empty or filled in, and print the company's summary")
    .addArgument(versionArgument())
    .argument("[file]", INPUT_FILE);
  addOutputOptions(command, "out.xlsx");
  addInputOptions(command).action(
    async (name: string, file: string | undefined, options: InputOptions & OutputOptions) => {
      const version = resolveVersion(name);
      if (!/\.xlsx$/i.test(options.output))
        throw new InputError(
          `Excel would not open a workbook called ${options.output}. End its name with .xlsx.`,
        );
      checkOutput(options, [file, options.factors]);
      const result = await loadResult(version, file, options);

      // exceljs is slow to load, and only this command needs it.
      const { writeWorkbook } = await import(/* webpackMode: "eager" */ "../../hosts/xlsx/write");
      const edits = newBlanksEdits({ ...result.company, name: nameToShow(result.company) });
      writeFile(options, await writeWorkbook(edits));
      if (file !== undefined) terminal.print([...summaryOf(result), ""]);
      terminal.print([`Wrote ${options.output}`]);
      for (const warning of result.warnings()) terminal.warn(warning);
    },
  );
}
