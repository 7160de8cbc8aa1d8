import type { ChargeLine, ChargeTable } from "./charges";

/** The health business that the Health and P&C formulas charge on its premium or claims alone. */
export function otherUnderwritingLines(charges: ChargeTable): ChargeLine[] {
  const guaranteed = {
    source: "Direct earned premium",
    note: "This premium is also on the experience fluctuation page.",
  };

  return [
    charges.charge("shortGuarantees", "Business with Rate Guarantees of 15 to 36 Months", guaranteed),
    charges.charge("longGuarantees", "Business with Rate Guarantees Over 36 Months", {
      source: guaranteed.source,
    }),
    charges.charge("federalEmployeeClaims", "FEHBP and TRICARE Claims", { source: "Incurred claims" }),
    charges.tiers("stopLoss", "Stop Loss and Minimum Premium", { source: "Earned premium" }),
    charges.charge("partDSupplemental", "Supplemental Benefits Within Stand-Alone Part D", {
      source: "Incurred claims",
    }),
  ];
}
