import {
  all,
  type Companion,
  definePage,
  figuresIn,
  isEntered,
  minus,
  not,
  reference,
  when,
  above,
  unsignedAmountInput,
} from "../declaration";
import { administrativeExpenseLines } from "../rules/administrativeExpense";
import { ChargeTable } from "../rules/charges";
import { resultLine, type TaxedResult } from "./taxed";

export const BUSINESS_RISK: TaxedResult = {
  name: "businessRisk",
  caption: "Business Risk",
  line: "businessRisk.total",
  taxedAs: "businessRisk",
};

export const HEALTH_EXPENSES: TaxedResult = {
  name: "healthExpenses",
  caption: "Health Administrative Expense Risk",
  line: "businessRisk.healthTotal",
  taxedAs: "healthExpenses",
};

/** What this page needs when underwriting risk is entered without its detail. */
export const REVENUE_FOR_C4B: Companion = {
  key: "underwriting.revenue.total",
  neededFor: "C-4b",
  neededWhen: all(
    not(isEntered("c4b")),
    not(isEntered("businessRisk.healthTotal.rbc")),
    above(reference("businessRisk.expenseBase"), 0),
  ),
};

const HEADING = {
  key: "businessRisk",
  topic: "Business Risk",
  title: "Business Risk",
  notes: [
    "Premiums are direct, in the states and the District of Columbia. Leave out deposit-type funds, and variable " +
      "and other separate account business.",
  ],
};

export const businessRiskPage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page);

  charges.section("Premiums and Liabilities (C-4a)");
  const premium = { source: "Schedule T" };
  resultLine(charges, BUSINESS_RISK, [
    charges.charge("lifePremiums", "Life Insurance Premiums", premium),
    charges.charge("annuityConsiderations", "Annuity Considerations", premium),
    charges.charge("healthPremiums", "Accident and Health Premiums", premium),
    charges.charge("separateAccounts", "Separate Account Liabilities", {
      note: "Add transfers to separate accounts due or accrued.",
    }),
  ]);

  charges.section("Health Administrative Expenses (C-4b)");
  const expenses = charges.amount("generalExpenses", "Accident and Health Administrative Expenses");
  const deducted = [
    charges.amount("ascNet", "Less ASC Expenses Included Above"),
    charges.amount("asoNet", "Less ASO Expenses Included Above"),
    charges.amount("commissionsAndTaxes", "Less Commissions and Premium Taxes Included Above", {
      amount: unsignedAmountInput,
    }),
  ];
  const revenue = REVENUE_FOR_C4B.key;
  resultLine(charges, HEALTH_EXPENSES, [
    administrativeExpenseLines(charges, {
      expenses: minus(expenses.at("amount"), ...figuresIn("amount", deducted)),
      revenue: when(isEntered(revenue), reference(revenue), reference("underwriting.premium.total")),
      wholeCaption: "All Accident and Health Premiums Earned",
    }),
    charges.charge("ascExpenses", "Administrative Expenses for ASC Arrangements"),
    charges.charge("asoExpenses", "Administrative Expenses for ASO Arrangements"),
    charges.charge("ascClaims", "ASC Claims Paid, and Fee-for-Service Revenue from Other Health Entities"),
  ]);
});
