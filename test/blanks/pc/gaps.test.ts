import { calculateCompany, type Figures } from "../../support/calculate";

const RESERVES = { "reserves.warranty": 1_000 };
const PREMIUMS = { "premiums.warranty": 1_000 };
const WITH_HEALTH = { ...PREMIUMS, "premiums.expenses": 300, "disability.groupShortTerm": 500 };
const PROPERTY = { "premiums.homeowners": 1_000 };
const STOCK = { "equity.allCommon": 1_000 };

// Each gap would otherwise give a plausible ACL.
test.each<[string, Figures, Figures]>([
  ["Rcat is missing", PROPERTY, { "catastrophe.hurricane.net": 50 }],
  ["Rcat is missing", PROPERTY, { rcat: "zero" }],
  ["Reserves: a line without", RESERVES, { "development.warranty": 1.1 }],
  ["Reserves: a line without", RESERVES, { "reserves.acceptIndustry": "yes" }],
  ["Premiums: a line without", PREMIUMS, { "lossRatios.warranty": 0.7 }],
  ["serves only the growth charge", { "reserves.total": 1_000 }, { "reserves.total.rbc": 200 }],
  ["There is no growth charge", { "premiums.total.rbc": 200 }, { "growth.average": "zero" }],
  ["under 5% or over 100%", { ...PREMIUMS, "premiums.expenses": 0.3 }, { "premiums.expenses": 300 }],
  ["under 5% or over 100%", { ...PREMIUMS, "premiums.expenseRatio": 18 }, { "premiums.expenseRatio": 0.18 }],
  ["leaves out the premium on the health pages", WITH_HEALTH, { "premiums.wholePremium": 1_500 }],
  ["development is under 0.5", { "development.warranty": 0.07 }, { "development.warranty": 1.07 }],
  ["or over its cap", { "development.warranty": 7 }, { "development.warranty": 1.07 }],
  ["common stock but no issuers", STOCK, { "concentration.1.common": 100 }],
  ["common stock but no issuers", STOCK, { "concentration.equity.rbc": "zero" }],
])("%p is said of %p, until %p is given", (text, inputs, cure) => {
  const warning = expect.stringContaining(text);
  expect(calculateCompany("pc-2025", inputs).warnings()).toContainEqual(warning);
  expect(calculateCompany("pc-2025", { ...inputs, ...cure }).warnings()).not.toContainEqual(warning);
});
