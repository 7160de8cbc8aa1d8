import { definePage, factor, minus } from "../declaration";
import { CARRYING_VALUE, ChargeTable } from "../rules/charges";
import { taxCreditClasses } from "../rules/taxCredits";

const HEADING = {
  key: "fixedIncome",
  topic: "Fixed Income",
  title: "Fixed Income Assets: Miscellaneous",
  notes: [
    "Bonds that are cash equivalents or short-term investments belong on the bonds page too, and are deducted here.",
  ],
};

export const fixedIncomePage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page, { amountCaption: CARRYING_VALUE });

  const cash = charges.charge("cash", "Cash", { source: "Assets page, cash" });
  const equivalents = charges.amount("cashEquivalents", "Cash Equivalents", { source: "Schedule E, Part 2" });
  const equivalentBonds = charges.amount("cashEquivalentBonds", "Less Cash Equivalents That Are Bonds");
  const exemptFunds = charges.amount("exemptFunds", "Less Exempt Money Market Mutual Funds");
  const netEquivalents = charges.charge("netCashEquivalents", "Net Cash Equivalents", {
    amount: minus(equivalents.at("amount"), equivalentBonds.at("amount"), exemptFunds.at("amount")),
  });
  const shortTerm = charges.amount("shortTerm", "Short-Term Investments", { source: "Schedule DA, Part 1" });
  const shortTermBonds = charges.amount("shortTermBonds", "Less Short-Term Bonds", {
    source: "Schedule DA, Part 1",
  });
  const netShortTerm = charges.charge("netShortTerm", "Other Short-Term Investments", {
    amount: minus(shortTerm.at("amount"), shortTermBonds.at("amount")),
  });

  const mortgages = { factor: factor("fixedIncome.mortgages", "Mortgage loans"), source: "Schedule B" };
  const otherAssets = [
    charges.charge("firstLiens", "Mortgage Loans: First Liens", mortgages),
    charges.charge("otherLiens", "Mortgage Loans: Other Than First Liens", mortgages),
    charges.charge("receivableForSecurities", "Receivable for Securities", { source: "Assets page" }),
    charges.charge("writeIns", "Aggregate Write-Ins for Invested Assets", { source: "Assets page" }),
  ];

  charges.section("Other Long-Term Invested Assets");
  const scheduleBA = { source: "Schedule BA" };
  const workingCapital = { source: "Notes to Financial Statements, 5M" };
  const longTerm = charges.subtotal("longTermTotal", "Total Other Long-Term Invested Assets", [
    charges.charge("collateralLoans", "Collateral Loans", scheduleBA),
    charges.charge("workingCapital.1", "NAIC 01 Working Capital Finance Investments", workingCapital),
    charges.charge("workingCapital.2", "NAIC 02 Working Capital Finance Investments", workingCapital),
    charges.charge("otherLongTerm", "Other Long-Term Invested Assets", {
      source: "Schedule BA, on no other line",
    }),
    ...taxCreditClasses(page.edition).map(({ name, caption }) => charges.charge(name, caption, scheduleBA)),
    charges.charge("residualTranches", "Residual Tranches or Interests", scheduleBA),
  ]);

  const derivatives = charges.charge("derivatives", "Derivatives", { source: "Schedule DB" });
  const lines = [cash, netEquivalents, netShortTerm, ...otherAssets, longTerm, derivatives];
  charges.result("total", "Total Miscellaneous Fixed Income Assets", lines);
});
