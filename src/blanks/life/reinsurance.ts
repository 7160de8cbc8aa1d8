import { definePage, factor, max, minus, sumDown } from "../declaration";
import { ChargeTable } from "../rules/charges";
import { resultLine, type TaxedResult } from "./taxed";

export const REINSURANCE: TaxedResult = {
  name: "reinsurance",
  caption: "Reinsurance",
  line: "reinsurance.total",
  taxedAs: "reinsurance",
};

const HEADING = {
  key: "reinsurance",
  topic: "Reinsurance",
  title: "Reinsurance",
  notes: ["Leave out cessions to wholly owned affiliates whose RBC is in C-0."],
};

export const reinsurancePage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page);
  const options = {
    factor: factor("reinsurance.ceded", "Reinsurance ceded, and its offsets"),
    source: "Schedule S",
  };

  charges.section("Reinsurance Ceded");
  const ceded = [
    charges.charge("paidLosses", "Recoverable on Paid Losses", options),
    charges.charge("unpaidLosses", "Recoverable on Unpaid Losses", options),
    charges.charge("unearnedPremiums", "Unearned Premiums Ceded", options),
    charges.charge("reserveCredits", "Reserve Credits", options),
  ];
  charges.section("Offsets");
  const offsets = [
    charges.charge("assumedFromAffiliates", "Less Reinsurance Assumed from Affiliates", options),
    charges.charge("unauthorized", "Less Liability for Unauthorized and Certified Reinsurance", options),
    charges.charge("fundsHeld", "Less Funds Held and Trusteed Collateral", options),
    charges.charge("reestablished", "Less Amounts Re-Established as Liabilities", options),
  ];
  resultLine(charges, REINSURANCE, max(0, minus(sumDown("rbc", ceded), sumDown("rbc", offsets))));
});
