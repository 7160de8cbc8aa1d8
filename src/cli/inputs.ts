import { calculate, type Result } from "../analysis/result";
import { InputError } from "../engine/errors";
import { isWorkbook, openWorkbook } from "../hosts/xlsx/read";
import { type Company, emptyCompany } from "../intake/company";
import { readCompaniesUnder } from "../intake/tables/companies";
import { type CompanyList, readCompanyList } from "../intake/tables/companyList";
import { decodeText } from "../intake/tables/decode";
import { gridOfCells } from "../intake/tables/grid";
import { withUserFactors } from "../intake/tables/userFactors";
import type { UserTable } from "../intake/tables/userTable";
import type { Version } from "../versions/version";
import { type Blanks, findBlanks } from "../workbook/reading";
import type { SheetContents } from "../workbook/spreadsheet";
import { userFactorNames } from "../workbook/reading/standing";
import { readFile, sourceOf } from "./files";
import { shortList } from "./format";
import type { InputOptions, TableOptions } from "./options";

interface UserFile {
  readonly table: UserTable;
  /** Those that `--sheet` leaves, if it is a workbook. */
  readonly sheets: readonly SheetContents[];
  readonly names?: ReadonlyMap<string, string>;
}

export async function openFile(path: string, { sheet }: TableOptions = {}): Promise<UserFile> {
  const bytes = await readFile(path);
  const source = sourceOf(path);
  if (!isWorkbook(bytes)) {
    if (sheet !== undefined) throw new InputError(`${source} is no workbook, so leave out --sheet.`);
    return { table: { source, text: decodeText(bytes, source) }, sheets: [] };
  }
  const { sheets: all, names } = openWorkbook(bytes, source);
  const sheets = sheet === undefined ? all : [named(all, sheet, "sheet", source)];
  return {
    table: sheets.map(({ name, cells }) => gridOfCells(`${source}, sheet ${name}`, cells)),
    sheets,
    names,
  };
}

/** The results of a file's cases, or with no file those of an empty company. */
export async function loadResults(
  version: Version,
  path: string | undefined,
  options: InputOptions,
): Promise<Result[]> {
  return (await loadResultsUnder([version], path, options)).flat();
}

/** The same under each of several versions. */
export async function loadResultsUnder(
  versions: readonly Version[],
  path: string | undefined,
  options: InputOptions,
): Promise<Result[][]> {
  const given =
    path === undefined
      ? versions.map((version) => [emptyCompany(version)])
      : await loadCompanies(versions, path, options);
  const factors = options.factors === undefined ? undefined : await openFile(options.factors);
  return given.map((companies) => {
    // All are calculated, since the chosen case may take figures from earlier ones.
    const results = calculate(factors ? withUserFactors(companies, factors.table, options) : companies);
    if (options.case === undefined) return results;
    const cases = results.map((result) => ({ name: result.company.name, result }));
    return [named(cases, options.case, "case", sourceOf(path ?? "An empty blank")).result];
  });
}

/** For a command that takes one company. */
export async function loadResult(
  version: Version,
  path: string | undefined,
  options: InputOptions,
): Promise<Result> {
  const results = await loadResults(version, path, options);
  const cases = results.map((result) => ({ name: result.company.name, result }));
  return chooseCase(cases, undefined, path ?? "").result;
}

/** The case of that name, or else the file's only one. */
export function chooseCase<T extends { readonly name: string }>(
  cases: readonly T[],
  typed: string | undefined,
  path: string,
): T {
  if (typed !== undefined) return named(cases, typed, "case", sourceOf(path));
  const [only] = cases;
  if (only && cases.length === 1) return only;
  throw new InputError(
    `${sourceOf(path)} has ${cases.length} cases. Choose one with --case: ${listOf(cases)}.`,
  );
}

/** For a command that goes on without a company whose data is bad. */
export async function loadCompanyList(
  versions: readonly Version[],
  path: string,
  options: TableOptions,
): Promise<CompanyList> {
  const { table, blanks } = await openCompanies(path, options);
  if (!blanks) return readCompanyList(table, versions, options);
  const cases = inFile(path, () => companiesIn(blanks, versions, options)).flat();
  const warnings = cases
    .filter((company) => company.factors.size > 0)
    .map(({ version }) => `The workbook's own factors for ${version.name} are used.`);
  return {
    count: 1,
    warnings,
    companies: [{ name: blanks.stamp.companyName || sourceOf(path), cases, faults: [] }],
  };
}

async function loadCompanies(
  versions: readonly Version[],
  path: string,
  options: InputOptions,
): Promise<Company[][]> {
  const { table, blanks } = await openCompanies(path, options);
  return blanks
    ? inFile(path, () => companiesIn(blanks, versions, options))
    : readCompaniesUnder(table, versions, options);
}

async function openCompanies(
  path: string,
  options: TableOptions,
): Promise<{ table: UserTable; blanks: Blanks | undefined }> {
  const { table, sheets, names } = await openFile(path, options);
  return { table, blanks: inFile(path, () => findBlanks(sheets, { names, isFile: true })) };
}

function companiesIn(blanks: Blanks, versions: readonly Version[], { scale = 1 }: TableOptions): Company[][] {
  if (Number(scale) !== 1) throw new InputError("The blanks are in dollars, so leave out --scale.");
  const own = blanks.stamp.version;
  return versions.map((version) => {
    const company = blanks.company(version);
    if (version === own) return [company];
    const notice = `The workbook holds ${own.pinnedName}. Its inputs are calculated here under ${version.pinnedName}.`;
    return [{ ...company, warnings: [notice, ...factorsLeftBehind(blanks, version), ...company.warnings] }];
  });
}

/** The user's factors belong to the version that they were made for. */
function factorsLeftBehind(blanks: Blanks, version: Version): string[] {
  const own = blanks.stamp.version;
  if (own.name === version.name) return [];
  const names = [...userFactorNames(blanks.found, own), ...blanks.typedOverFactors()];
  if (names.length === 0) return [];
  return [
    `Your factors for ${own.name} (${shortList(names)}) do not carry to ${version.name}. To use them there, give them with --factors.`,
  ];
}

/** The blanks name a fault's sheet and cell, but know of no file. */
function inFile<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map((fault) => `${sourceOf(path)}: ${fault}`));
  }
}

export function named<T extends { readonly name: string }>(
  items: readonly T[],
  typed: string,
  noun: string,
  source: string,
): T {
  const matches = items.filter(({ name }) => name.trim().toLowerCase() === typed.trim().toLowerCase());
  const [match] = matches;
  if (!match) throw new InputError(`${source} has no ${noun} "${typed}". It has ${listOf(items)}.`);
  if (matches.length > 1)
    throw new InputError(`${source} has more than one ${noun} "${typed}". Rename them.`);
  return match;
}

function listOf(items: readonly { readonly name: string }[]): string {
  return shortList(items.map(({ name }) => `"${name}"`));
}
