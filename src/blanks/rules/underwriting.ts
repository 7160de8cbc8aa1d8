import {
  all,
  amountInput,
  atLeast,
  above,
  type Cells,
  type Companion,
  type DeclaredLine,
  definePage,
  divide,
  each,
  enterable,
  type Expression,
  factor,
  figuresIn,
  type LineOptions,
  max,
  minus,
  type Operand,
  type PageBuilder,
  type PageDeclaration,
  sum,
  sumAcross,
  sumDown,
  times,
  when,
} from "../declaration";
import { COVERAGE_CAPTIONS } from "./alternateRisk";
import { chargeable } from "./charges";
import {
  averageRiskFactor,
  claimsRatio,
  columnAlternateCharge,
  managedCareDiscount,
  warnOfOneSidedColumn,
} from "./experience";
import { retainedRiskInput } from "./retainedRisk";

/** The columns of LR020 and PR020, in printed order. */
export const INSURER_COVERAGES = ["comprehensive", "medicareSupplement", "dental", "partD"] as const;
type InsurerCoverage = (typeof INSURER_COVERAGES)[number];
type Column = InsurerCoverage | "total";
type Line = DeclaredLine<Column>;

const ALL = INSURER_COVERAGES;
const GOVERNMENT_PROGRAMS = ["comprehensive", "dental"] as const;
const RISK_REVENUE = ["comprehensive", "dental", "partD"] as const;

const COLUMNS: Record<Column, string> = {
  comprehensive: COVERAGE_CAPTIONS.comprehensive,
  medicareSupplement: COVERAGE_CAPTIONS.medicareSupplement,
  dental: COVERAGE_CAPTIONS.dental,
  partD: COVERAGE_CAPTIONS.partD,
  total: "Total",
};

const HEADING = {
  key: "underwriting",
  topic: "Underwriting",
  title: "Underwriting Risk: Experience Fluctuation Risk",
  notes: [
    "Amounts are earned or incurred, net of reinsurance. Leave out ASO and ASC business, FEHBP, Part D " +
      "supplemental benefits, and the coverages that are charged on premium alone.",
  ],
};

/**
 * The experience fluctuation page of the Life and P&C formulas.
 *
 * @param companions What other pages need when the page's result is entered without its detail.
 */
export function insurerUnderwritingPage(companions: readonly Companion[]): PageDeclaration {
  return definePage(HEADING, (page) => {
    const table = page.table(COLUMNS);
    const withTotal = (name: string, caption: string, cells: Cells<Column>, options?: LineOptions): Line =>
      table.line(name, caption, { total: sumAcross(ALL), ...cells }, options);
    const entered = (name: string, caption: string, columns: readonly Column[], source: string): Line =>
      withTotal(name, caption, each(columns, amountInput), { source });
    const asFactor = { format: "factor" } as const;

    const individual = entered("individualPremium", "Premium: Individual", ALL, "Schedule H, in part");
    const group = entered("groupPremium", "Premium: Group", ALL, "Schedule H, in part");
    const premium = withTotal(
      "premium",
      "Premium: Total",
      each(ALL, (column) => sumDown(column, [individual, group])),
    );
    const source = "Company records, unless already in premium";
    const receipts = [
      premium,
      entered("medicare", "Title XVIII-Medicare", GOVERNMENT_PROGRAMS, source),
      entered("medicaid", "Title XIX-Medicaid", GOVERNMENT_PROGRAMS, source),
      entered("riskRevenue", "Other Health Risk Revenue", RISK_REVENUE, source),
    ];
    const revenue = withTotal(
      "revenue",
      "Underwriting Risk Revenue",
      { ...each(ALL, (column) => sumDown(column, receipts)), total: enterable(sumAcross(ALL)) },
      { isTotal: true },
    );

    const incurred = entered("claims", "Net Incurred Claims", ALL, "Schedule H, Part 5");
    const feeOffset = entered("feeForServiceOffset", "Fee-For-Service Offset", RISK_REVENUE, source);
    const claims = withTotal(
      "riskClaims",
      "Underwriting Risk Incurred Claims",
      each(ALL, (column) => minus(incurred.at(column), ...figuresIn(column, [feeOffset]))),
      { isTotal: true },
    );
    const ratio = table.line(
      "claimsRatio",
      "Underwriting Risk Claims Ratio",
      each(ALL, (column) => claimsRatio(claims.at(column), revenue.at(column))),
      asFactor,
    );

    table.line("initialFactor", "Underwriting Risk Factor for Initial Amounts", bandRates(page, 0), asFactor);
    table.line("excessFactor", "Underwriting Risk Factor for the Excess", bandRates(page, -1), asFactor);
    const riskFactor = table.line(
      "riskFactor",
      "Composite Underwriting Risk Factor",
      each(ALL, (column) => averageRiskFactor(page, column, revenue.at(column), bandCaption(column))),
      {
        ...asFactor,
        note: "The average over every band, of which the two lines above show the first and last.",
      },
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
      each(ALL, managedCareDiscount),
      asFactor,
    );
    const discounted = withTotal(
      "discountedRbc",
      "Base RBC After Managed Care Discount",
      each(ALL, (column) => times(base.at(column), discount.at(column))),
    );
    const load = individualLoad(page, individual.at("comprehensive"), group.at("comprehensive"));
    const loaded = withTotal("loadedRbc", "RBC Adjustment for Individual", {
      ...each(ALL, (column) => discounted.at(column)),
      comprehensive: times(load, discounted.at("comprehensive")),
    });

    const retained = table.line(
      "retainedRisk",
      "Maximum Per-Individual Risk After Reinsurance",
      each(ALL, retainedRiskInput),
      { source: "Stop-loss treaty; 9,999,999 if none" },
    );
    const alternate = table.line("alternateCharge", "Alternate Risk Charge", {
      ...each(ALL, (column) =>
        columnAlternateCharge(page, column, { entered: retained.at(column), revenue: revenue.at(column) }),
      ),
      total: (line) => max(0, ...ALL.map((column) => line.at(column))),
    });
    const netAlternate = withTotal(
      "netAlternateCharge",
      "Net Alternate Risk Charge",
      each(ALL, (column) => keptIfLargest(alternate, column)),
    );
    withTotal(
      "netRbc",
      "Net Underwriting Risk RBC",
      {
        ...each(ALL, (column) => max(loaded.at(column), netAlternate.at(column))),
        total: enterable(sumAcross(ALL), { companions }),
      },
      { isTotal: true },
    );

    for (const column of ALL) warnOfOneSidedColumn(page, column, revenue.at(column), claims.at(column));
  });
}

/** Each column's factor in one band of its schedule. A negative position counts from the last band. */
function bandRates(page: PageBuilder, position: number): Cells<Column> {
  return each(
    ALL,
    (column): Operand => page.bands(`underwriting.${column}`, bandCaption(column)).at(position)?.rate ?? 0,
  );
}

function bandCaption(column: InsurerCoverage): string {
  return `Underwriting Risk Factor: ${COVERAGE_CAPTIONS[column]}`;
}

function individualLoad(page: PageBuilder, individual: Expression, group: Expression): Expression {
  const load = factor("underwriting.individualLoad", "Multiple on individual comprehensive medical business");
  page.warn(
    "opposedPremiums",
    above(0, times(individual, group)),
    "Comprehensive Medical has individual and group premium of opposite signs, which distorts the " +
      "adjustment for individual business. Check both.",
  );
  return divide(sum(times(individual, load), group), sum(individual, group), 1);
}

/** Only the largest alternate charge counts. On a tie the leftmost column keeps it. */
function keptIfLargest(alternate: Line, column: InsurerCoverage): Expression {
  const own = alternate.at(column);
  const leftOf = ALL.slice(0, ALL.indexOf(column));
  const isKept = all(
    atLeast(own, alternate.at("total")),
    ...leftOf.map((left) => above(own, alternate.at(left))),
  );
  return when(isKept, own, 0);
}
