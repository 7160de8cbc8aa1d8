import { definePage, reference, sum, sumDown } from "../declaration";
import { CAPITAL_HEADING, CapitalTable } from "../rules/capital";
import { capitalNotesCredit } from "../rules/capitalNotes";

export const capitalPage = definePage(CAPITAL_HEADING, (page) => {
  const capital = new CapitalTable(page);
  const { table } = capital;
  const filed = { source: "Liabilities, Surplus and Other Funds page" };
  const surplus = capital.item("surplus", "Capital and Surplus", filed);
  const liabilities = [
    capital.item("avr", "Asset Valuation Reserve", {
      ...filed,
      note: "Leave out any part that was used in asset adequacy testing.",
    }),
    capital.item("dividendsApportioned", "Dividends Apportioned for Payment", filed),
    capital.item("dividendsNotApportioned", "Dividends Not Yet Apportioned", filed),
  ];
  const hedging = capital.item("hedgingAdjustment", "Hedging Fair Value Adjustment");

  table.section("Subsidiary Adjustments");
  const subsidiaries = [
    ...capital.subsidiaryItems("subsidiaryAvr", "subsidiaryDividends"),
    ...capital.nonAdmittedAffiliates(),
    ...capital.subsidiaryItems("nonTabularDiscounts"),
    capital.item("alienInsurers", "Alien Insurance Subsidiaries, Other Than Canadian Life", {
      amount: reference("affiliates.alienValue"),
      unnumbered: true,
    }),
  ];
  const adjusted = sumDown("adjusted", [surplus, ...liabilities, hedging, ...subsidiaries]);
  const subtotal = table
    .line("subtotal", "Total Adjusted Capital Before Capital Notes", { adjusted }, { isTotal: true })
    .at("adjusted");

  table.section("Credit for Capital Notes");
  const credit = capitalNotesCredit(capital, subtotal, reference("capitalNotes.total.credit"));

  const shortfall = capital.item("reinsuranceShortfall", "XXX/AXXX Reinsurance RBC Shortfall");
  capital.warnOfNegative([...liabilities, ...subsidiaries, shortfall]);
  capital.total(sum(subtotal, credit.at("adjusted"), shortfall.at("adjusted")));
});
