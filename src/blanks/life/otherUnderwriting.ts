import { definePage } from "../declaration";
import { ChargeTable } from "../rules/charges";

const HEADING = { key: "otherUnderwriting", topic: "Other Underwriting", title: "Underwriting Risk: Other" };

export const otherUnderwritingPage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page);
  const guaranteed = { source: "Earned premium, also on the experience fluctuation page" };
  const medical = [
    charges.charge("shortGuarantees", "Business with Rate Guarantees of 15 to 36 Months", guaranteed),
    charges.charge("longGuarantees", "Business with Rate Guarantees Over 36 Months", guaranteed),
    charges.charge("federalEmployeeClaims", "FEHBP Claims", { source: "Incurred claims" }),
  ];
  charges.section("Workers' Compensation Carve-Out");
  charges.result("total", "Total Other Underwriting Risk", [
    ...medical,
    charges.charge("carveOutPremium", "Carve-Out Net Written Premium"),
    charges.charge("carveOutReserves", "Carve-Out Claim Reserves"),
    charges.charge("carveOutRecoverables", "Carve-Out Reinsurance Recoverables"),
  ]);
});
