import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

const PROGRAMS = {
  Chromium: { variable: "RBC_CHROMIUM", commands: ["chromium", "chromium-browser", "google-chrome"] },
  LibreOffice: { variable: "RBC_LIBREOFFICE", commands: ["soffice", "libreoffice"] },
};

export type Program = keyof typeof PROGRAMS;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The program's path: the one that its environment variable gives, or else the first on the PATH. */
function findProgram(program: Program): string | undefined {
  const { variable, commands } = PROGRAMS[program];
  const chosen = process.env[variable];
  if (chosen) return isExecutable(chosen) ? chosen : undefined;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const files = commands.flatMap((command) => [command, `${command}.exe`]);
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find(isExecutable);
}

function absenceOf(program: Program): string {
  return `${program} was not found. Put it on the PATH, or set ${PROGRAMS[program].variable} to its path.`;
}

export function pathOf(program: Program): string {
  const path = findProgram(program);
  if (path === undefined) throw new Error(absenceOf(program));
  return path;
}

/** `describe` for tests that need a program. Without it they are skipped aloud, and under CI they fail. */
export function describeWith(program: Program, title: string, tests: () => void): void {
  if (findProgram(program) !== undefined) {
    describe(title, tests);
  } else if (process.env.CI) {
    test(title, () => {
      throw new Error(`${absenceOf(program)} CI may not skip these tests.`);
    });
  } else {
    // Jest shows no console output from a file whose tests are all skipped.
    process.stderr.write(`SKIPPED "${title}": ${absenceOf(program)}\n`);
    describe.skip(title, tests);
  }
}
