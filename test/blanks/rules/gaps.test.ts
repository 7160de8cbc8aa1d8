import { calculateCompany, type Figures } from "../../support/calculate";

const BONDS = { "bonds.2.B.longTerm": 1_000 };
const STOCK = { "equity.allCommon": 1_000 };
const PRIVATE_STOCK = { ...STOCK, "equity.privateCommon": 1_000 };
const REVENUE = { "underwriting.revenue.total": 1_000 };

// Each gap would otherwise give a plausible ACL that is too low.
test.each<[string, string, Figures, Figures]>([
  ["life-2025", "bonds but no issuers", BONDS, { "concentration.1.bonds.2.B": 100 }],
  ["life-2025", "bonds but no issuers", BONDS, { "concentration.total.rbc": "zero" }],
  ["life-2025", "no issuers on the stock concentration page", STOCK, { "stockConcentration.1": 100 }],
  ["life-2025", "no issuers on the stock concentration page", PRIVATE_STOCK, { c1cs: 300 }],
  ["health-2025", "common stock but no issuers", STOCK, { "concentration.1.common": 100 }],
  ["health-2025", "common stock but no issuers", STOCK, { "concentration.total.rbc": "zero" }],
  ["life-2000", "C-2 still needs underwriting.netRbc.total", REVENUE, { c2: 100 }],
  [
    "life-2025",
    "C-2 still needs underwriting.netRbc.total",
    REVENUE,
    { "claimReserves.healthTotal.rbc": 100 },
  ],
  ["pc-2025", "R5 still needs underwriting.netRbc.total", REVENUE, { "underwriting.netRbc.total": 100 }],
])("%s says %p of %p, until %p is given", (version, text, inputs, cure) => {
  const warning = expect.stringContaining(text);
  expect(calculateCompany(version, inputs).warnings()).toContainEqual(warning);
  expect(calculateCompany(version, { ...inputs, ...cure }).warnings()).not.toContainEqual(warning);
});
