import {
  definePage,
  factor,
  max,
  min,
  minus,
  reference,
  sum,
  sumDown,
  times,
  unsignedAmountInput,
} from "../declaration";
import { CAPITAL_HEADING, CapitalTable } from "../rules/capital";

export const capitalPage = definePage(CAPITAL_HEADING, (page) => {
  const capital = new CapitalTable(page);
  const { table } = capital;
  const filed = { source: "Liabilities, Surplus and Other Funds page" };
  const own = [
    capital.item("surplus", "Capital and Surplus", filed),
    capital.item("avr", "Asset Valuation Reserve", {
      ...filed,
      note: "Leave out any part that was used in asset adequacy testing.",
    }),
    capital.item("dividendsApportioned", "Dividends Apportioned for Payment", filed),
    capital.item("dividendsNotApportioned", "Dividends Not Yet Apportioned", filed),
    capital.item("hedgingAdjustment", "Hedging Fair Value Adjustment"),
  ];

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
  const adjusted = sumDown("adjusted", [...own, ...subsidiaries]);
  const subtotal = table
    .line("subtotal", "Total Adjusted Capital Before Capital Notes", { adjusted }, { isTotal: true })
    .at("adjusted");

  table.section("Credit for Capital Notes");
  const surplusNotes = table
    .line(
      "surplusNotes",
      "Surplus Notes Included in Capital and Surplus",
      { amount: unsignedAmountInput },
      filed,
    )
    .at("amount");
  const share = factor(
    "capital.notesLimit",
    "Limit on surplus and capital notes, as a share of other capital",
  );
  const limit = table.line("notesLimit", "Limit on Capital Notes", {
    amount: max(0, minus(times(share, minus(subtotal, surplusNotes)), surplusNotes)),
  });
  const notes = table.line("notes", "Capital Notes Before the Limit", {
    amount: reference("capitalNotes.total.credit"),
  });
  const credit = table.line("notesCredit", "Credit for Capital Notes", {
    adjusted: min(limit.at("amount"), notes.at("amount")),
  });

  const shortfall = capital.item("reinsuranceShortfall", "XXX/AXXX Reinsurance RBC Shortfall");
  capital.total(sum(subtotal, credit.at("adjusted"), shortfall.at("adjusted")));
});
