import { definePage } from "../declaration";
import { CARRYING_VALUE, ChargeTable } from "../rules/charges";
import { COMMON_STOCK_SOURCE, commonStockLines } from "../rules/commonStock";
import { preferredStockLines } from "../rules/preferredStock";

export const equityPage = definePage({ key: "equity", topic: "Equity", title: "Equity Assets" }, (page) => {
  const charges = new ChargeTable(page, { amountCaption: CARRYING_VALUE });

  preferredStockLines(charges);

  charges.section("Unaffiliated Common Stock");
  const fhlb = charges.charge("fhlbStock", "Federal Home Loan Bank Stock", { source: COMMON_STOCK_SOURCE });
  commonStockLines(charges, { apart: [fhlb], affiliatesComponent: "h0" });
});
