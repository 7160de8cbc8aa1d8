import { resolveOutput } from "../analysis/outputs";
import { type NamedRow, readCases } from "../intake/cases";
import type { Company } from "../intake/company";
import type { Version } from "../versions/version";
import { count, type Field, optionalRange, range, type Range } from "./arguments";

/** The arguments, as Excel sent them, by which a function takes whole companies. */
export interface CaseArguments {
  readonly lines: unknown;
  readonly values: unknown;
  readonly version: unknown;
  readonly factors: unknown;
}

/** A company for each column of values. */
export function readCompanies(given: CaseArguments): Company[] {
  const names = range("lines", given.lines).vector();
  const values = valuesByLine(range("values", given.values), names.length);
  const caseCount = values[0]?.length ?? 0;
  const versions = versionsByCase(range("version", given.version), caseCount);
  return readCases({
    cases: versions.map((version, index) => ({ name: `Case ${index + 1}`, version })),
    lines: names.flatMap((name, index) => namedRow(name, values[index] ?? [])),
    factors: factorRows(optionalRange("factors", given.factors), caseCount),
    unverifiedAddresses: "refuse",
  });
}

/** The key of the output that a cell names. */
export function readOutput(output: Field, companies: readonly Company[]): string {
  const versions = companies.map((company) => company.version);
  return output.check(() => resolveOutput(output.text, versions, "refuse").key);
}

function valuesByLine(values: Range, lineCount: number): readonly (readonly Field[])[] {
  if (values.height === lineCount) return values.rows;
  if (values.height === 1 && values.width === lineCount) return values.fields.map((field) => [field]);
  throw values.fault(
    `It has ${count(values.height, "row")}, but lines has ${count(lineCount, "cell")}. ` +
      "Give a row for each line and a column for each case.",
  );
}

function versionsByCase(versions: Range, caseCount: number): Version[] {
  const { length } = versions.vector();
  if (length !== 1 && length !== caseCount) {
    throw versions.fault(
      `It has ${length} cells, but values has ${count(caseCount, "case")}. Give one version, or one for each case.`,
    );
  }
  return Array.from({ length: caseCount }, (_, index) => versions.beside(index).version());
}

function factorRows(factors: Range, caseCount: number): NamedRow[] {
  if (factors.isBlank) return [];
  if (factors.width !== 2 && factors.width !== caseCount + 1) {
    throw factors.fault(
      `It has ${count(factors.width, "column")}, and values has ${count(caseCount, "case")}. ` +
        "Give a column of names, then one column of values or one for each case.",
    );
  }
  return factors.rows.flatMap((_, row) => {
    const valueFor = (index: number): Field => factors.at(row, factors.width === 2 ? 1 : index + 1);
    return namedRow(
      factors.at(row, 0),
      Array.from({ length: caseCount }, (_, index) => valueFor(index)),
    );
  });
}

/** Nothing for a row with no name, which is a heading or a gap. */
function namedRow(name: Field, values: readonly Field[]): NamedRow[] {
  if (name.isBlank) return [];
  const placeOf = (index?: number): string => (index === undefined ? name : (values[index] ?? name)).place;
  return [{ name: name.text, values: values.map((value) => value.raw), placeOf }];
}
