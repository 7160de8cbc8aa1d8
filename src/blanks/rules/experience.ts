import {
  above,
  all,
  any,
  atMost,
  divide,
  type Expression,
  factor,
  max,
  type PageBuilder,
  reference,
  type Reference,
  tiered,
} from "../declaration";
import { alternateRiskCharge, type Coverage, COVERAGE_CAPTIONS, coverageFactors } from "./alternateRisk";
import { retainedRiskCharged } from "./retainedRisk";

// The steps that the experience fluctuation pages of all three formulas have in common.

/** Nil unless both claims and revenue are positive. */
export function claimsRatio(claims: Expression, revenue: Expression): Expression {
  return divide(max(0, claims), revenue);
}

/** The average of a column's tiered factors over its revenue. */
export function averageRiskFactor(page: PageBuilder, column: string, revenue: Expression): Expression {
  return divide(tiered(revenue, page.bands(`underwriting.${column}`)), revenue);
}

/** Part D has a discount of its own, and the other managed coverages share one. */
export function managedCareDiscount(coverage: Coverage): Expression {
  return reference(`managedCare.discountFactor.${coverage === "partD" ? "partD" : "medical"}`);
}

export function columnAlternateCharge(
  page: PageBuilder,
  coverage: Coverage,
  figures: { entered: Reference; revenue: Expression },
): Expression {
  const names = coverageFactors(coverage);
  return alternateRiskCharge(
    retainedRiskCharged(page, coverage, figures),
    factor(names.multiple, `Alternate risk multiple: ${COVERAGE_CAPTIONS[coverage]}`),
    factor(names.cap, `Alternate risk cap: ${COVERAGE_CAPTIONS[coverage]}`),
  );
}

/** Revenue without claims, or claims without revenue, wipes out the factor charge: more often a gap than a fact. */
export function warnOfOneSidedColumn(
  page: PageBuilder,
  coverage: Coverage,
  revenue: Expression,
  claims: Expression,
): void {
  page.warn(
    `oneSided.${coverage}`,
    any(all(above(revenue, 0), atMost(claims, 0)), all(above(claims, 0), atMost(revenue, 0))),
    `${COVERAGE_CAPTIONS[coverage]} has revenue or claims but not both, so it has no factor charge. Check both.`,
  );
}
