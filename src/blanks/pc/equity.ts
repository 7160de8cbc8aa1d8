import { definePage, minus } from "../declaration";
import { CARRYING_VALUE, ChargeTable } from "../rules/charges";
import { preferredStockLines } from "../rules/preferredStock";

const HEADING = { key: "equity", topic: "Equity", title: "Unaffiliated Preferred and Common Stock" };

export const equityPage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page, { amountCaption: CARRYING_VALUE, unnumbered: true });

  preferredStockLines(charges);

  charges.section("Unaffiliated Common Stock");
  const source = "Schedule D, Part 2, Section 2";
  const all = charges.amount("allCommon", "Total Common Stock", {
    source,
    note: "Affiliated stock included.",
  });
  const affiliated = charges.amount("affiliatedCommon", "Less Affiliated Common Stock", { source });
  const common = charges.charge("common", "Unaffiliated Common Stock", {
    amount: minus(all.at("amount"), affiliated.at("amount")),
  });
  charges.result("commonTotal", "Total Unaffiliated Common Stock", [common]);
});
