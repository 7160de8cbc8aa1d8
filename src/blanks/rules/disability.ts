import {
  above,
  all,
  amountInput,
  type DeclaredLine,
  definePage,
  enterable,
  equal,
  type Expression,
  factor,
  minus,
  type Operand,
  priorYearOrNilInput,
  reference,
  sum,
  sumDown,
  type TableBuilder,
} from "../declaration";
import { chargeable, FACTOR_COLUMN, RBC_COLUMN } from "./charges";
import { partInFirstTier, twoTierCharge } from "./sharedTier";

export const SHARED_TIER_COLUMNS = {
  amount: "Earned Premium",
  firstTier: { caption: "Premium in the First Tier", unnumbered: true },
  firstFactor: { ...FACTOR_COLUMN, caption: "First Tier Factor" },
  excessFactor: { ...FACTOR_COLUMN, caption: "Excess Factor" },
  rbc: RBC_COLUMN,
};
export type SharedTierColumn = keyof typeof SHARED_TIER_COLUMNS;
type Line = DeclaredLine<SharedTierColumn>;

export interface Segment {
  readonly name: string;
  readonly caption: string;
  /** The premium that is charged, where that is not simply an input. */
  readonly premium?: Operand;
}

/** Lines that fill one first tier in the order given. Their factors are `page.line.first` and `.excess`. */
export function sharedTierLines(
  table: TableBuilder<SharedTierColumn>,
  allowance: Expression,
  segments: readonly Segment[],
): Line[] {
  const lines: Line[] = [];
  for (const { name, caption, premium } of segments) {
    const earlierParts = lines.map((line) => line.at("firstTier"));
    const factorName = `${table.page.key}.${name}`;
    const declared = table.line(name, caption, {
      amount: premium ?? amountInput,
      firstTier: (line) =>
        partInFirstTier(chargeable(table.page, line.at("amount")), allowance, earlierParts),
      firstFactor: factor(`${factorName}.first`, `${caption}: first tier`),
      excessFactor: factor(`${factorName}.excess`, `${caption}: above the first tier`),
      rbc: (line) =>
        twoTierCharge({
          amount: line.at("amount"),
          partInFirstTier: line.at("firstTier"),
          firstFactor: line.at("firstFactor"),
          excessFactor: line.at("excessFactor"),
        }),
    });
    lines.push(declared);
  }
  return lines;
}

export const DISABILITY_HEADING = {
  key: "disability",
  topic: "Disability",
  title: "Underwriting Risk: Disability Income",
  notes: [
    "The individual lines share one first tier, and the group and credit lines another. Each fills from the top.",
  ],
};

export const disabilityPage = definePage(DISABILITY_HEADING, (page) => {
  const table = page.table(SHARED_TIER_COLUMNS);

  table.section("Individual");
  const individual = sharedTierLines(
    table,
    factor("disability.individualAllowance", "Size of the individual first tier"),
    [
      { name: "noncancellable", caption: "Noncancellable Disability Income" },
      { name: "otherIndividual", caption: "Other Individual Disability Income" },
    ],
  );

  table.section("Group and Credit");
  const group = sharedTierLines(
    table,
    factor("disability.groupAllowance", "Size of the group and credit first tier"),
    [
      { name: "creditMonthly", caption: "Credit, Monthly Balance" },
      { name: "groupLongTerm", caption: "Group Long-Term" },
      {
        name: "creditReserved",
        caption: "Credit, Single Premium with Additional Reserves",
        premium: reference("disability.creditAdjustedPremium"),
      },
      { name: "creditUnreserved", caption: "Credit, Single Premium without Additional Reserves" },
      { name: "groupShortTerm", caption: "Group Short-Term" },
    ],
  );
  const rbc = enterable(sumDown("rbc", [...individual, ...group]));
  table.line("total", "Total Disability Income", { rbc }, { isTotal: true, unnumbered: true });

  const title = "Single Premium Credit Business with Additional Reserves";
  const credit = page.table({ amount: "Amount" }, { name: "credit", title, unnumbered: true });
  const premium = credit.line("creditSinglePremium", "Earned Premium", { amount: amountInput });
  const reserves = credit.line("creditReserves", "Less Additional Reserves", { amount: amountInput });
  const priorReserves = credit.line("priorCreditReserves", "Plus Additional Reserves, Prior Year", {
    amount: priorYearOrNilInput(reserves.key),
  });
  const adjusted = minus(sum(premium.at("amount"), priorReserves.at("amount")), reserves.at("amount"));
  credit.line("creditAdjustedPremium", "Adjusted Premium", { amount: adjusted }, { isTotal: true });
  page.warn(
    "noPriorReserves",
    all(above(reserves.at("amount"), 0), equal(priorReserves.at("amount"), 0)),
    "Disability has additional reserves but none for the prior year, which lowers the premium charged. " +
      `Enter ${priorReserves.key}, unless the business is new.`,
  );
});
