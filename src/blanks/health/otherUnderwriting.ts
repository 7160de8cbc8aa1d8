import { definePage, reference } from "../declaration";
import { ChargeTable } from "../rules/charges";

const HEADING = { key: "otherUnderwriting", topic: "Other Underwriting", title: "Other Underwriting Risk" };

export const otherUnderwritingPage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page);
  const guaranteed = {
    source: "Direct earned premium",
    note: "This premium is also on the experience fluctuation page.",
  };

  const lines = [
    charges.charge("shortGuarantees", "Business with Rate Guarantees of 15 to 36 Months", guaranteed),
    charges.charge("longGuarantees", "Business with Rate Guarantees Over 36 Months", {
      source: guaranteed.source,
    }),
    charges.charge("federalEmployeeClaims", "FEHBP and TRICARE Claims", { source: "Incurred claims" }),
    charges.tiers("stopLoss", "Stop Loss and Minimum Premium", { source: "Earned premium" }),
    charges.charge("partDSupplemental", "Supplemental Benefits Within Stand-Alone Part D", {
      source: "Incurred claims",
    }),
    charges.charge("passThrough", "Medicaid Pass-Through Payments Reported as Premiums", {
      amount: reference("underwriting.passThroughPremium.comprehensive"),
    }),
  ];
  charges.result("total", "Total Other Underwriting Risk", lines);
});
