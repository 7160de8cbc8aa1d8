import {
  above,
  all,
  definePage,
  enterable,
  type Expression,
  isEntered,
  minus,
  NOT_NEGATIVE,
  reference,
  sum,
  tiered,
  when,
} from "../declaration";
import { type ChargeLine, ChargeTable, rbcOf, STATEMENT_VALUE } from "../rules/charges";
import { mortalityByCategory } from "./mortalityCategories";
import { atRisk, federalLine, GROUP_SECTION, statementLines, type StatementSources } from "./mortalityLines";
import type { TaxedResult } from "./taxed";

export const INDIVIDUAL_LIFE: TaxedResult = {
  name: "individualLife",
  caption: "Individual & Industrial Life Insurance",
  line: "mortality.individualShare",
  taxedAs: "mortality",
};

export const GROUP_LIFE: TaxedResult = {
  name: "groupLife",
  caption: "Group & Credit Life Insurance",
  line: "mortality.group",
  taxedAs: "mortality",
};

const HEADING = {
  key: "mortality",
  topic: "Mortality",
  title: "Life Insurance",
  notes: [
    "Amounts are net of reinsurance. The Exhibit of Life Insurance prints thousands: enter dollars.",
    "Fraternal benefit societies skip the industrial, group and credit lines.",
  ],
};

export const mortalityPage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page, { amountCaption: STATEMENT_VALUE });
  if (page.has("mortalityCategories")) mortalityByCategory(charges);
  else mortalityInTotal(charges);

  const individual = rbcOf("mortality.individual");
  const group = rbcOf(GROUP_LIFE.line);
  const total = charges.result("total", "Total Life", sum(individual, group), {
    ...NOT_NEGATIVE,
    whenEmpty: when(isEntered("mortality.group.rbc"), group, 0),
    companions: [
      {
        key: "mortality.group.rbc",
        neededFor: "the premium stabilization credit",
        neededWhen: above(reference("stabilization.reserves"), 0),
      },
    ],
  });
  // Taken as the remainder, so that an entered total reaches C-2 whole.
  charges.rbc("individualShare", "Of Which Individual & Industrial", minus(total.at("rbc"), group), {
    unnumbered: true,
  });
  page.warn(
    "groupExceedsTotal",
    all(isEntered("mortality.total.rbc"), above(group, total.at("rbc"))),
    "Group and credit life RBC exceeds the total entered in mortality.total.rbc. Check both.",
  );
});

/** The layout of 22 lines, with one schedule for individual business and one for group. */
export function mortalityInTotal(charges: ChargeTable, sources?: StatementSources): void {
  const { page } = charges;
  const netAmountAtRisk = (
    name: string,
    caption: string,
    amount: Expression,
    schedule: string,
  ): ChargeLine => {
    const bands = page.bands(`mortality.${schedule}`, caption);
    const rbc = (line: ChargeLine): Expression => tiered(atRisk(page, line, caption), bands);
    const cells = { amount, rbc: enterable(rbc, NOT_NEGATIVE) };
    return charges.table.line(name, `Total ${caption} Net Amount at Risk`, cells, { isTotal: true });
  };

  charges.section("Individual & Industrial Life");
  const individual = statementLines(
    charges,
    [
      ["Plus", "ordinaryInForce"],
      ["Less", "ordinaryReserves"],
      ["Plus", "industrialInForce"],
      ["Less", "industrialReserves"],
      ["Less", "ordinarySeparateAccounts"],
      ["Less", "individualModcoAssumed"],
      ["Plus", "individualModcoCeded"],
    ],
    sources,
  );
  netAmountAtRisk("individual", "Individual & Industrial Life", individual, "individual");

  charges.section(GROUP_SECTION);
  const group = statementLines(
    charges,
    [
      ["Plus", "groupInForce"],
      ["Less", "groupFegli"],
      ["Less", "groupSgli"],
      ["Less", "groupReserves"],
      ["Plus", "creditInForce"],
      ["Less", "creditFegli"],
      ["Less", "creditSgli"],
      ["Less", "creditReserves"],
      ["Less", "groupSeparateAccounts"],
      ["Less", "groupModcoAssumed"],
      ["Plus", "groupModcoCeded"],
    ],
    sources,
  );
  const lines = [netAmountAtRisk("groupAtRisk", "Group & Credit Life", group, "group"), federalLine(charges)];
  charges.result("group", "Total Group & Credit Life", lines, { ...NOT_NEGATIVE, unnumbered: true });
}
