import { definePage, minus } from "../declaration";
import { CARRYING_VALUE, ChargeTable } from "../rules/charges";
import { preferredStockLines } from "../rules/preferredStock";

export const equityPage = definePage({ key: "equity", topic: "Equity", title: "Equity Assets" }, (page) => {
  const charges = new ChargeTable(page, { amountCaption: CARRYING_VALUE });

  preferredStockLines(charges);

  charges.section("Unaffiliated Common Stock");
  const source = "Schedule D, Part 2, Section 2";
  const fhlb = charges.charge("fhlbStock", "Federal Home Loan Bank Stock", { source });
  const all = charges.amount("allCommon", "Total Common Stock", {
    source,
    note: "Affiliated and FHLB stock included.",
  });
  const affiliated = charges.amount("affiliatedCommon", "Less Affiliated Common Stock", { source });
  const other = charges.charge("common", "Other Unaffiliated Common Stock", {
    amount: minus(all.at("amount"), affiliated.at("amount"), fhlb.at("amount")),
  });
  charges.result("commonTotal", "Total Unaffiliated Common Stock", [fhlb, other]);
});
