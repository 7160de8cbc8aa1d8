import {
  above,
  all,
  amountInput,
  atMost,
  type Cells,
  type Companion,
  type DeclaredLine,
  definePage,
  each,
  enterable,
  type Expression,
  factor,
  figuresIn,
  isEntered,
  type LineOptions,
  max,
  minus,
  not,
  optionalUnsignedInput,
  reference,
  sumAcross,
  sumDown,
  times,
} from "../declaration";
import { type Coverage, COVERAGE_CAPTIONS, COVERAGES } from "../rules/alternateRisk";
import { chargeable } from "../rules/charges";
import {
  averageRiskFactor,
  claimsRatio,
  columnAlternateCharge,
  managedCareDiscount,
  warnOfMissingPaidClaims,
  warnOfOneSidedColumn,
} from "../rules/experience";
import { h4IsCalculated } from "./businessRisk";

const COLUMNS = { ...COVERAGE_CAPTIONS, otherNonHealth: "Other Non-Health", total: "Total" };
type Column = keyof typeof COLUMNS;
type Line = DeclaredLine<Column>;

const HEALTH = COVERAGES;
const ALL = [...HEALTH, "otherNonHealth"] as const;
const MEDICAL = ["comprehensive", "medicareSupplement", "dental"] as const;
const TIERED = [...MEDICAL, "partD"] as const;
const FLAT = ["otherHealth", "otherNonHealth"] as const;
const COMPREHENSIVE = ["comprehensive"] as const;
const RISK_REVENUE = ["comprehensive", "dental", "partD", "otherHealth"] as const;

/** What business risk needs from this page when its result, or all of H2, is entered. */
export const REVENUE_FOR_H4: Companion = {
  key: "underwriting.revenue.total",
  neededFor: "H4",
  neededWhen: h4IsCalculated,
};
export const RBC_FOR_GROWTH: Companion = {
  key: "underwriting.netRbc.total",
  neededFor: "the growth charge",
  neededWhen: all(h4IsCalculated, above(reference("businessRisk.priorRevenue"), 0)),
};

/** An entered total of revenue serves H4 alone: only the columns' revenue is charged. */
const RBC_FOR_H2: Companion = {
  key: "underwriting.netRbc.total",
  neededFor: "H2",
  neededWhen: not(isEntered("h2")),
};

const HEADING = {
  key: "underwriting",
  topic: "Underwriting",
  title: "Underwriting Risk: Experience Fluctuation Risk",
  notes: [
    "Amounts are net of reinsurance. Leave out ASO and ASC business, FEHBP and TRICARE, Part D supplemental " +
      "benefits, and the coverages that have their own underwriting pages.",
    "A company in its first year enters twelve months: actual figures since it began, plus its license " +
      "application's projections for the rest. The same goes for capitations and business risk.",
    "Comprehensive Medical takes in Medicare Advantage with its drug cover, and Medicaid. Enter their revenue " +
      "on their own lines and not also as premium. Part D is only cover with risk corridor protection: other " +
      "drug plans are Other Health. Other Non-Health is life and property/casualty cover.",
    "Page 7 is the annual statement's Analysis of Operations by Lines of Business.",
  ],
};

export const underwritingPage = definePage(HEADING, (page) => {
  const table = page.table(COLUMNS);
  const withTotal = (name: string, caption: string, cells: Cells<Column>, options?: LineOptions): Line =>
    table.line(name, caption, { total: sumAcross(ALL), ...cells }, options);
  const entered = (name: string, caption: string, columns: readonly Column[], source: string): Line =>
    withTotal(name, caption, each(columns, amountInput), { source });
  const net = (column: Column, added: Line[], deducted: Line): Expression =>
    minus(sumDown(column, added), ...figuresIn(column, [deducted]));
  const asFactor = { format: "factor" } as const;

  const receipts = [
    entered("premium", "Premium", ALL, "Page 7, Lines 1 and 2"),
    entered("medicare", "Title XVIII-Medicare", COMPREHENSIVE, "Page 7, Lines 1 and 2"),
    entered("medicaid", "Title XIX-Medicaid", COMPREHENSIVE, "Page 7, Lines 1 and 2"),
    entered("riskRevenue", "Other Health Risk Revenue", RISK_REVENUE, "Page 7, Line 4"),
  ];
  const passThroughPremium = entered(
    "passThroughPremium",
    "Medicaid Pass-Through Payments Reported as Premiums",
    COMPREHENSIVE,
    "Page 7, Lines 1 and 2, in part",
  );
  const revenue = withTotal(
    "revenue",
    "Underwriting Risk Revenue",
    {
      ...each(ALL, (column) => net(column, receipts, passThroughPremium)),
      total: enterable(sumAcross(ALL), { companions: [RBC_FOR_H2] }),
    },
    { isTotal: true },
  );

  const incurred = entered("claims", "Net Incurred Claims", HEALTH, "Page 7, Line 17");
  const passThroughClaims = entered(
    "passThroughClaims",
    "Medicaid Pass-Through Payments Reported as Claims",
    COMPREHENSIVE,
    "Page 7, Line 17, in part",
  );
  const ownClaims = withTotal(
    "claimsLessPassThrough",
    "Total Net Incurred Claims Less Medicaid Pass-Through Payments Reported as Claims",
    each(HEALTH, (column) => net(column, [incurred], passThroughClaims)),
  );
  const feeOffset = entered("feeForServiceOffset", "Fee-For-Service Offset", RISK_REVENUE, "Page 7, Line 3");
  const claims = withTotal(
    "riskClaims",
    "Underwriting Risk Incurred Claims",
    each(HEALTH, (column) => net(column, [ownClaims], feeOffset)),
    { isTotal: true },
  );

  const ratio = table.line(
    "claimsRatio",
    "Underwriting Risk Claims Ratio",
    { ...each(HEALTH, (column) => claimsRatio(claims.at(column), revenue.at(column))), otherNonHealth: 1 },
    asFactor,
  );
  const riskFactor = table.line(
    "riskFactor",
    "Underwriting Risk Factor",
    {
      ...each(TIERED, (column) => averageRiskFactor(page, column, revenue.at(column))),
      ...each(FLAT, (column) => factor(`underwriting.${column}`)),
    },
    asFactor,
  );
  const base = withTotal(
    "baseRbc",
    "Base Underwriting Risk RBC",
    each(ALL, (column) =>
      times(chargeable(page, revenue.at(column)), ratio.at(column), riskFactor.at(column)),
    ),
  );
  const discount = table.line(
    "discountFactor",
    "Managed Care Discount Factor",
    { ...each(TIERED, managedCareDiscount), otherHealth: 1 },
    asFactor,
  );
  const discounted = withTotal(
    "discountedRbc",
    "RBC After Managed Care Discount",
    each(HEALTH, (column) => times(base.at(column), discount.at(column))),
  );

  const retained = table.line(
    "retainedRisk",
    "Maximum Per-Individual Risk After Reinsurance",
    each(HEALTH, optionalUnsignedInput),
    { source: "Stop-loss treaty; 9,999,999 if none" },
  );
  const alternate = table.line(
    "alternateCharge",
    "Alternate Risk Charge",
    each(HEALTH, (column) =>
      columnAlternateCharge(page, column, { entered: retained.at(column), revenue: revenue.at(column) }),
    ),
  );
  // Alternate charges do not add up: a column bears only its excess over the largest to its left.
  const leftOf = (column: Coverage): Coverage[] => HEALTH.slice(0, HEALTH.indexOf(column));
  const largestSoFar = table.line(
    "alternateAdjustment",
    "Alternate Risk Adjustment",
    each(HEALTH, (column) => max(alternate.at(column), ...leftOf(column).map((left) => alternate.at(left)))),
  );
  const netAlternate = withTotal(
    "netAlternateCharge",
    "Net Alternate Risk Charge",
    each(HEALTH, (column) => {
      const borneAlready = leftOf(column)
        .slice(-1)
        .map((left) => largestSoFar.at(left));
      return max(0, minus(alternate.at(column), ...borneAlready));
    }),
  );
  withTotal(
    "netRbc",
    "Net Underwriting Risk RBC",
    {
      ...each(HEALTH, (column) => max(discounted.at(column), netAlternate.at(column))),
      otherNonHealth: base.at("otherNonHealth"),
      total: enterable(sumAcross(ALL), { companions: [REVENUE_FOR_H4] }),
    },
    { isTotal: true },
  );

  for (const column of HEALTH) {
    warnOfOneSidedColumn(page, column, revenue.at(column), claims.at(column));
    page.warn(
      `alternateWithoutRevenue.${column}`,
      all(above(netAlternate.at(column), 0), atMost(revenue.at(column), 0)),
      `${COVERAGE_CAPTIONS[column]} has no revenue, yet bears an alternate risk charge. ` +
        "Clear its per-individual risk if the company has no such business.",
    );
  }
  warnOfMissingPaidClaims(page, "medical", sumAcross(MEDICAL)(claims));
  warnOfMissingPaidClaims(page, "partD", claims.at("partD"));
});
