import { definePage, factor, reference, sum, sumDown, times } from "../declaration";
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
  const owned = { source: "Affiliate's statement, at the share owned" };
  const subsidiaries = [
    capital.item("subsidiaryAvr", "Asset Valuation Reserve of Life Subsidiaries", owned),
    capital.item("subsidiaryDividends", "Dividend Liability of Life Subsidiaries", owned),
    ...(page.has("nonAdmittedAffiliates")
      ? [capital.item("nonAdmittedAffiliates", "Carrying Value of Non-Admitted Insurance Affiliates")]
      : []),
    capital.item("nonTabularDiscounts", "Non-Tabular Discounts of P&C Subsidiaries", owned),
    table.line(
      "alienInsurers",
      "Alien Insurance Subsidiaries, Other Than Canadian Life",
      {
        amount: reference("affiliates.alienValue"),
        factor: factor("capital.alienInsurers"),
        adjusted: (line) => times(line.at("amount"), line.at("factor")),
      },
      { unnumbered: true },
    ),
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
