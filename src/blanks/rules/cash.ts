import { minus, unsignedAmountInput } from "../declaration";
import type { ChargeLine, ChargeTable } from "./charges";

export const CASH_NOTE =
  "Bonds that are cash equivalents or short-term investments belong on the bonds page too, and are deducted here.";

/** Cash, and the cash equivalents and short-term investments that are not bonds. Gives the lines that carry RBC. */
export function cashLines(charges: ChargeTable): ChargeLine[] {
  const deduction = { amount: unsignedAmountInput };
  const cash = charges.charge("cash", "Cash", { source: "Assets page, cash" });
  const equivalents = charges.amount("cashEquivalents", "Cash Equivalents", { source: "Schedule E, Part 2" });
  const equivalentBonds = charges.amount(
    "cashEquivalentBonds",
    "Less Cash Equivalents That Are Bonds",
    deduction,
  );
  const exemptFunds = charges.amount("exemptFunds", "Less Exempt Money Market Mutual Funds", deduction);
  const netEquivalents = charges.charge("netCashEquivalents", "Net Cash Equivalents", {
    amount: minus(equivalents.at("amount"), equivalentBonds.at("amount"), exemptFunds.at("amount")),
  });
  const shortTerm = charges.amount("shortTerm", "Short-Term Investments", { source: "Schedule DA, Part 1" });
  const shortTermBonds = charges.amount("shortTermBonds", "Less Short-Term Bonds", {
    ...deduction,
    source: "Schedule DA, Part 1",
  });
  const netShortTerm = charges.charge("netShortTerm", "Other Short-Term Investments", {
    amount: minus(shortTerm.at("amount"), shortTermBonds.at("amount")),
  });
  return [cash, netEquivalents, netShortTerm];
}
