import {
  above,
  all,
  amountInput,
  atLeast,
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
  optionalUnsignedInput,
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

/** The columns of LR020 and PR020, in printed order. */
export const INSURER_COVERAGES = ["comprehensive", "medicareSupplement", "dental", "partD"] as const;
type InsurerCoverage = (typeof INSURER_COVERAGES)[number];
type Column = InsurerCoverage | "total";
type Line = DeclaredLine<Column>;

const GOVERNMENT_PROGRAMS = ["comprehensive", "dental"] as const;

/** What differs between the years' pages. */
export interface ExperienceLayout {
  readonly notes: readonly string[];
  /** In printed order. One that is neither a coverage nor the total prints XXX throughout. */
  readonly columns: Readonly<Record<string, string>>;
  /** Whether each column that ties for the largest alternate charge keeps it, or only the leftmost. */
  readonly tiedColumnsKeepCharge: boolean;
  readonly riskFactorNote: string;
  readonly riskFactor: (
    page: PageBuilder,
    column: InsurerCoverage,
    figures: Record<"revenue" | "premium", Expression>,
  ) => Expression;
  readonly alternateCharge: typeof columnAlternateCharge;
}

const WITH_PART_D: ExperienceLayout = {
  notes: [
    "Amounts are earned or incurred, net of reinsurance. Leave out ASO and ASC business, FEHBP, Part D " +
      "supplemental benefits, and the coverages that are charged on premium alone.",
  ],
  columns: {
    ...Object.fromEntries(INSURER_COVERAGES.map((coverage) => [coverage, COVERAGE_CAPTIONS[coverage]])),
    total: "Total",
  },
  tiedColumnsKeepCharge: false,
  riskFactorNote: "The average over every band, of which the two lines above show the first and last.",
  riskFactor: (page, column, { revenue }) => averageRiskFactor(page, column, revenue, bandCaption(column)),
  alternateCharge: columnAlternateCharge,
};

const HEADING = {
  key: "underwriting",
  topic: "Underwriting",
  title: "Underwriting Risk: Experience Fluctuation Risk",
};

/**
 * The experience fluctuation page of the Life and P&C formulas.
 *
 * @param companions What other pages need when the page's result is entered without its detail.
 */
export function insurerUnderwritingPage(
  companions: readonly Companion[],
  layout = WITH_PART_D,
): PageDeclaration {
  const coverages = INSURER_COVERAGES.filter((coverage) => coverage in layout.columns);
  const withRiskRevenue = coverages.filter((coverage) => coverage !== "medicareSupplement");
  return definePage({ ...HEADING, notes: layout.notes }, (page) => {
    const table = page.table<Column>(layout.columns as Record<Column, string>);
    const withTotal = (name: string, caption: string, cells: Cells<Column>, options?: LineOptions): Line =>
      table.line(name, caption, { total: sumAcross(coverages), ...cells }, options);
    const entered = (name: string, caption: string, columns: readonly Column[], source: string): Line =>
      withTotal(name, caption, each(columns, amountInput), { source });
    const asFactor = { format: "factor" } as const;

    const individual = entered("individualPremium", "Premium: Individual", coverages, "Schedule H, in part");
    const group = entered("groupPremium", "Premium: Group", coverages, "Schedule H, in part");
    const premium = withTotal(
      "premium",
      "Premium: Total",
      each(coverages, (column) => sumDown(column, [individual, group])),
    );
    const source = "Company records, unless already in premium";
    const receipts = [
      premium,
      entered("medicare", "Title XVIII-Medicare", GOVERNMENT_PROGRAMS, source),
      entered("medicaid", "Title XIX-Medicaid", GOVERNMENT_PROGRAMS, source),
      entered("riskRevenue", "Other Health Risk Revenue", withRiskRevenue, source),
    ];
    const revenue = withTotal(
      "revenue",
      "Underwriting Risk Revenue",
      { ...each(coverages, (column) => sumDown(column, receipts)), total: enterable(sumAcross(coverages)) },
      { isTotal: true },
    );

    const incurred = entered("claims", "Net Incurred Claims", coverages, "Schedule H, Part 5");
    const feeOffset = entered("feeForServiceOffset", "Fee-For-Service Offset", withRiskRevenue, source);
    const claims = withTotal(
      "riskClaims",
      "Underwriting Risk Incurred Claims",
      each(coverages, (column) => minus(incurred.at(column), ...figuresIn(column, [feeOffset]))),
      { isTotal: true },
    );
    const ratio = table.line(
      "claimsRatio",
      "Underwriting Risk Claims Ratio",
      each(coverages, (column) => claimsRatio(claims.at(column), revenue.at(column))),
      asFactor,
    );

    table.line(
      "initialFactor",
      "Underwriting Risk Factor for Initial Amounts",
      bandRates(page, coverages, 0),
      asFactor,
    );
    table.line(
      "excessFactor",
      "Underwriting Risk Factor for the Excess",
      bandRates(page, coverages, -1),
      asFactor,
    );
    const riskFactor = table.line(
      "riskFactor",
      "Composite Underwriting Risk Factor",
      each(coverages, (column) =>
        layout.riskFactor(page, column, { revenue: revenue.at(column), premium: premium.at(column) }),
      ),
      { ...asFactor, note: layout.riskFactorNote },
    );
    const base = withTotal(
      "baseRbc",
      "Base Underwriting Risk RBC",
      each(coverages, (column) =>
        times(chargeable(page, revenue.at(column)), ratio.at(column), riskFactor.at(column)),
      ),
    );
    const discount = table.line(
      "discountFactor",
      "Managed Care Discount Factor",
      each(coverages, managedCareDiscount),
      asFactor,
    );
    const discounted = withTotal(
      "discountedRbc",
      "Base RBC After Managed Care Discount",
      each(coverages, (column) => times(base.at(column), discount.at(column))),
    );
    const load = individualLoad(page, individual.at("comprehensive"), group.at("comprehensive"));
    const loaded = withTotal("loadedRbc", "RBC Adjustment for Individual", {
      ...each(coverages, (column) => discounted.at(column)),
      comprehensive: times(load, discounted.at("comprehensive")),
    });

    const retained = table.line(
      "retainedRisk",
      "Maximum Per-Individual Risk After Reinsurance",
      each(coverages, optionalUnsignedInput),
      { source: "Stop-loss treaty; 9,999,999 if none" },
    );
    const alternate = table.line("alternateCharge", "Alternate Risk Charge", {
      ...each(coverages, (column) =>
        layout.alternateCharge(page, column, { entered: retained.at(column), revenue: revenue.at(column) }),
      ),
      total: (line) => max(0, ...coverages.map((column) => line.at(column))),
    });
    const netAlternate = withTotal(
      "netAlternateCharge",
      "Net Alternate Risk Charge",
      each(coverages, (column) =>
        keptIfLargest(
          alternate,
          column,
          layout.tiedColumnsKeepCharge ? [] : coverages.slice(0, coverages.indexOf(column)),
        ),
      ),
    );
    withTotal(
      "netRbc",
      "Net Underwriting Risk RBC",
      {
        ...each(coverages, (column) => max(loaded.at(column), netAlternate.at(column))),
        total: enterable(sumAcross(coverages), { companions }),
      },
      { isTotal: true },
    );

    for (const column of coverages) warnOfOneSidedColumn(page, column, revenue.at(column), claims.at(column));
  });
}

/** Each column's factor in one band of its schedule. A negative position counts from the last band. */
function bandRates(
  page: PageBuilder,
  coverages: readonly InsurerCoverage[],
  position: number,
): Cells<Column> {
  return each(
    coverages,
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

/** Only the largest alternate charge counts. On a tie, a column yields it to those in `yieldsTo`. */
function keptIfLargest(
  alternate: Line,
  column: InsurerCoverage,
  yieldsTo: readonly InsurerCoverage[],
): Expression {
  const own = alternate.at(column);
  const isKept = all(
    atLeast(own, alternate.at("total")),
    ...yieldsTo.map((left) => above(own, alternate.at(left))),
  );
  return when(isKept, own, 0);
}
