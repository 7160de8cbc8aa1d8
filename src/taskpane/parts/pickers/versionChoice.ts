import { resolveVersion, versionNames } from "../../../versions/resolve";
import type { Proposal, Version } from "../../../versions/version";
import { type Attempt, attempt } from "../text/errors";

/** A version as far as the user has chosen it. */
export interface VersionChoice {
  readonly formula?: string;
  readonly year?: number;
  readonly proposals: readonly string[];
}

export function choiceOf(version: Version): VersionChoice {
  const proposals = version.proposals.map((proposal) => proposal.name);
  return { formula: version.formula.name, year: version.year, proposals };
}

/** Undefined until a year is chosen. Proposals that do not go together give an error. */
export function versionOf({ formula, year, proposals }: VersionChoice): Attempt<Version> | undefined {
  if (formula === undefined || year === undefined) return undefined;
  return attempt(() => resolveVersion([`${formula}-${year}`, ...proposals].join("+")));
}

/** The newest first. */
export function yearsOf(formula: string | undefined): Version[] {
  return versionNames()
    .filter((name) => !name.includes("+"))
    .map(resolveVersion)
    .filter((version) => version.formula.name === formula)
    .sort((left, right) => right.year - left.year);
}

export function proposalsThatFit(year: Version): Proposal[] {
  const proposals = versionNames()
    .filter((name) => name.startsWith(`${year.name}+`))
    .flatMap((name) => resolveVersion(name).proposals);
  return [...new Set(proposals)];
}
