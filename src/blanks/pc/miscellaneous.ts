import { definePage } from "../declaration";
import { CASH_NOTE, cashLines } from "../rules/cash";
import { CARRYING_VALUE, ChargeTable } from "../rules/charges";

const HEADING = {
  key: "miscellaneous",
  topic: "Miscellaneous Assets",
  title: "Miscellaneous Assets",
  notes: [CASH_NOTE],
};

export const miscellaneousPage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page, { amountCaption: CARRYING_VALUE, unnumbered: true });

  charges.section("Charged in R1");
  charges.result("fixedIncome", "Total Miscellaneous Fixed Income Assets", [
    ...cashLines(charges),
    charges.charge("collateralLoans", "Collateral Loans", { source: "Schedule BA" }),
  ]);

  charges.section("Charged in R2");
  charges.result("equity", "Total Other Miscellaneous Assets", [
    charges.charge("receivableForSecurities", "Receivable for Securities", { source: "Assets page" }),
    charges.charge("writeIns", "Aggregate Write-Ins for Invested Assets", { source: "Assets page" }),
    charges.charge("derivatives", "Derivatives", { source: "Schedule DB" }),
  ]);
});
