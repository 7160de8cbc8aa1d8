import { definePage, sumDown } from "../declaration";
import { CAPITAL_HEADING, CapitalTable } from "../rules/capital";

export const capitalPage = definePage(CAPITAL_HEADING, (page) => {
  const capital = new CapitalTable(page);
  const surplus = capital.item("surplus", "Capital and Surplus", {
    source: "Liabilities, Capital and Surplus page",
  });

  capital.table.section("Subsidiary Adjustments");
  const owned = { source: "Affiliate's statement, at the share owned" };
  const adjustments = [
    capital.item("subsidiaryAvr", "Asset Valuation Reserve of Life Subsidiaries", owned),
    capital.item("subsidiaryDividends", "Dividend Liability of Life Subsidiaries", owned),
    capital.item("tabularDiscounts", "Tabular Discounts (Medical) of P&C Subsidiaries", owned),
    capital.item("nonTabularDiscounts", "Non-Tabular Discounts of P&C Subsidiaries", owned),
  ];
  if (page.has("nonAdmittedAffiliates")) {
    adjustments.push(
      capital.item("nonAdmittedAffiliates", "Carrying Value of Non-Admitted Insurance Affiliates"),
    );
  }
  capital.warnOfNegative(adjustments);
  capital.total(sumDown("adjusted", [surplus, ...adjustments]));
});
