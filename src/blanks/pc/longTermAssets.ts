import { definePage, factor } from "../declaration";
import { CARRYING_VALUE, ChargeTable } from "../rules/charges";
import { taxCreditClasses } from "../rules/taxCredits";

const HEADING = { key: "longTermAssets", topic: "Long-Term Assets", title: "Other Long-Term Assets" };

export const longTermAssetsPage = definePage(HEADING, (page) => {
  const charges = new ChargeTable(page, { amountCaption: CARRYING_VALUE, unnumbered: true });
  const scheduleBA = { source: "Schedule BA" };

  charges.section("Charged in R1");
  const workingCapital = { source: "Notes to Financial Statements, 5M" };
  charges.result("fixedIncome", "Total Long-Term Fixed Income Assets", [
    charges.charge("mortgages", "Mortgage Loans", { source: "Schedule B" }),
    ...taxCreditClasses(page.edition).map(({ name, caption }) => charges.charge(name, caption, scheduleBA)),
    charges.charge("workingCapital.1", "NAIC 01 Working Capital Finance Investments", workingCapital),
    charges.charge("workingCapital.2", "NAIC 02 Working Capital Finance Investments", workingCapital),
  ]);

  charges.section("Charged in R2");
  const realEstate = { factor: factor("longTermAssets.realEstate", "Real estate"), source: "Schedule A" };
  charges.result("equity", "Total Real Estate and Other Long-Term Assets", [
    charges.charge("realEstate", "Real Estate, Occupied and Held for Investment", realEstate),
    charges.charge("encumbrances", "Encumbrances on Real Estate", realEstate),
    charges.charge("otherLongTerm", "Other Long-Term Invested Assets", {
      source: "Schedule BA, on no other line",
    }),
    charges.charge("residualTranches", "Residual Tranches or Interests", scheduleBA),
  ]);
});
