import {
  above,
  all,
  definePage,
  equal,
  isEntered,
  minus,
  not,
  sum,
  unsignedAmountInput,
} from "../declaration";
import { AFFILIATE_TYPES } from "../rules/affiliatesPage";
import { CARRYING_VALUE, ChargeTable, rbcOf } from "../rules/charges";
import { preferredStockLines } from "../rules/preferredStock";

export const equityPage = definePage({ key: "equity", topic: "Equity", title: "Equity Assets" }, (page) => {
  const charges = new ChargeTable(page, { amountCaption: CARRYING_VALUE });

  preferredStockLines(charges);

  charges.section("Unaffiliated Common Stock");
  const source = "Schedule D, Part 2, Section 2";
  const fhlb = charges.charge("fhlbStock", "Federal Home Loan Bank Stock", { source });
  const allCommon = charges.amount("allCommon", "Total Common Stock", {
    source,
    note: "Affiliated and FHLB stock included.",
  });
  const affiliated = charges.amount("affiliatedCommon", "Less Affiliated Common Stock", {
    source,
    amount: unsignedAmountInput,
  });
  const other = charges.charge("common", "Other Unaffiliated Common Stock", {
    amount: minus(allCommon.at("amount"), affiliated.at("amount"), fhlb.at("amount")),
  });
  charges.result("commonTotal", "Total Unaffiliated Common Stock", [fhlb, other]);

  const affiliatesRbc = sum(...AFFILIATE_TYPES.map((type) => rbcOf(`affiliates.${type.name}`)));
  page.warn(
    "unlistedAffiliates",
    all(above(affiliated.at("amount"), 0), equal(affiliatesRbc, 0), not(isEntered("h0"))),
    "Equity deducts affiliated common stock, but no affiliate carries a charge. List them on the affiliates page.",
  );
});
