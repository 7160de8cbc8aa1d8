import { definePage, minus } from "../declaration";
import { CARRYING_VALUE, ChargeTable } from "../rules/charges";
import { preferredCaption, SIX_CLASSES } from "../rules/designations";

export const equityPage = definePage({ key: "equity", topic: "Equity", title: "Equity Assets" }, (page) => {
  const charges = new ChargeTable(page, { amountCaption: CARRYING_VALUE });

  charges.section("Unaffiliated Preferred Stock");
  const preferred = SIX_CLASSES.map((designation) =>
    charges.charge(`preferred.${designation}`, preferredCaption(designation), {
      source: "Schedule D, Part 2, Section 1",
    }),
  );
  const hybrids = (page.has("hybridsWithBonds") ? [] : SIX_CLASSES).map((designation) =>
    charges.charge(`hybrids.${designation}`, `NAIC 0${designation} Hybrid Securities`, {
      source: "Schedule D, Part 1",
    }),
  );
  charges.result("preferredTotal", "Total Unaffiliated Preferred Stock", [...preferred, ...hybrids]);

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
