import { definePage, reference } from "../declaration";
import { administrativeExpenseLines } from "../rules/administrativeExpense";
import { ChargeTable } from "../rules/charges";
import { otherUnderwritingLines } from "../rules/otherUnderwriting";

const HEADING = {
  key: "otherUnderwriting",
  topic: "Other Health",
  title: "Underwriting Risk: Other Health Business",
  notes: ["The blank has other health coverages on PR019, with the rest of the health premiums."],
};

export const otherUnderwritingPage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page, { unnumbered: true });

  charges.result("total", "Total Other Health Underwriting Risk", [
    ...otherUnderwritingLines(charges),
    charges.charge("otherHealth", "Other Health Coverages", { source: "Earned premium" }),
  ]);

  charges.section("Business Risk");
  const expenses = charges.amount("expenses", "Health Administrative Expenses", {
    note: "Leave out ASC and ASO expenses, commissions and premium taxes.",
  });
  charges.result("businessRisk", "Total Health Business Risk", [
    administrativeExpenseLines(charges, {
      expenses: expenses.at("amount"),
      revenue: reference("underwriting.revenue.total"),
      wholeCaption: "Accident and Health Premiums Earned, Whole Company",
    }),
    charges.charge("ascExpenses", "Administrative Expenses for ASC Arrangements"),
    charges.charge("asoExpenses", "Administrative Expenses for ASO Arrangements"),
  ]);
});
