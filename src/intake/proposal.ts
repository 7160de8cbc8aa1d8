import type { Decimal } from "../engine/decimal";
import { InputError } from "../engine/errors";
import { modelFor } from "../versions/model";
import { titleOf, type Version } from "../versions/version";
import { type Company, emptyCompany } from "./company";
import { writeCsv } from "./tables/csv";
import { PROPOSAL_LABELS, takeProposalHeading } from "./tables/proposalHeading";
import { withUserFactors } from "./tables/userFactors";
import { gridOf, type ReadOptions, type UserTable } from "./tables/userTable";
import { factorVocabulary } from "./tables/vocabulary";
import { writeInput } from "./values";

/** One side of a comparison or a study: a version, with any factors of the user's laid over it. */
export interface Basis {
  readonly version: Version;
  readonly factors: ReadonlyMap<string, Decimal>;
  /** What the user called those factors. */
  readonly proposalName?: string;
  /** What reading them had to say. */
  readonly warnings: readonly string[];
}

export function plainBasis(version: Version): Basis {
  return { version, factors: new Map(), warnings: [] };
}

/** Such as `Health 2025 with "Higher bonds" (your own)`. */
export function titleOfBasis({ version, factors, proposalName }: Basis): string {
  if (factors.size === 0) return titleOf(version);
  const own = proposalName === undefined ? "your factors" : `"${proposalName}" (your own)`;
  return `${titleOf(version)} ${version.proposals.length > 0 ? "and" : "with"} ${own}`;
}

/** A company of the basis's version, with the basis's factors in place of its own. */
export function onBasis(company: Company, { factors, warnings }: Basis): Company {
  return { ...company, factors, warnings: [...warnings, ...company.warnings] };
}

/** Reads a proposal's file, or any other table with one column of factors, over a version. */
export function readProposal(table: UserTable, version: Version, options: ReadOptions = {}): Basis {
  const vocabulary = factorVocabulary([version]);
  const grid = gridOf(table, vocabulary);
  const [company] = withUserFactors([emptyCompany(version)], grid, options);
  if (!company?.factors.size)
    throw new InputError(
      `${grid.source} gives no factor a value. Enter a number, or zero for a factor of nil.`,
    );
  return {
    version,
    factors: company.factors,
    proposalName: takeProposalHeading(grid, vocabulary).name,
    warnings: company.warnings,
  };
}

/** Whether a value of the user's only confirms the version's. */
export function isConfirmation(version: Version, name: string, value: Decimal): boolean {
  const shipped = version.factors.get(name)?.value;
  return shipped !== undefined && value.equals(shipped);
}

/** The user's factors that differ from the version's. */
export function editedFactors({
  version,
  factors,
}: Pick<Basis, "version" | "factors">): Map<string, Decimal> {
  return new Map([...factors].filter(([name, value]) => !isConfirmation(version, name, value)));
}

/** The text of a proposal's file. */
export function writeProposal(name: string, version: Version, factors: ReadonlyMap<string, Decimal>): string {
  const oneLine = name.replace(/\s+/g, " ").trim();
  if (oneLine === "") throw new InputError("Give the proposal a name.");
  const rows = [...modelFor(version, [], factors.keys()).factors.values()].flatMap((factor) => {
    const value = factors.get(factor.name);
    return value ? [[factor.name, writeInput(value), factor.caption]] : [];
  });
  return writeCsv([
    [PROPOSAL_LABELS.name, oneLine],
    [PROPOSAL_LABELS.base, version.pinnedName],
    ["factor", "value", "description"],
    ...rows,
  ]);
}
