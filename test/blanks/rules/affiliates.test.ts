import { Unavailable } from "../../../src/engine/value";
import { under } from "../../support/byHand";
import { calculateCompany } from "../../support/calculate";

const insurer = { type: "directInsurer", common: 1000 };
const atFairValue = { ...insurer, atFairValue: "yes", surplus: 600 };

test.each([
  ["an insurer's own RBC", { ...insurer, ownRbc: 400 }, 400, 0],
  ["no more than its carrying value", { ...insurer, ownRbc: 4000 }, 1000, 0],
  [
    "the share owned, preferred included",
    { ...insurer, preferred: 500, outstanding: 6000, ownRbc: 400 },
    100,
    0,
  ],
  ["fair value: 22.5% of the excess over surplus", { ...atFairValue, ownRbc: 400 }, 400, 90],
  ["fair value: RBC above surplus", { ...atFairValue, ownRbc: 800 }, 600, 200],
  ["fair value: RBC above the carrying value", { ...atFairValue, ownRbc: 1500 }, 600, 400],
  ["fair value below surplus", { ...atFairValue, surplus: 2000, ownRbc: 400 }, 400, 0],
  ["fair value with a deficit", { ...atFairValue, surplus: -100, ownRbc: 1500 }, 0, 1000],
  ["an alien insurer", { type: "indirectAlien", common: 1000 }, 1000, 0],
  ...["investment", "holdingCompany", "parent", "nonRbcInsurer", "nonInsurer"].map((type) => [
    type,
    { type, common: 1000 },
    0,
    300,
  ]),
])("%s", (_, affiliate, h0, h1) => {
  const company = calculateCompany("health-2025", under("affiliates.2", affiliate));
  expect([company.number("h0"), company.number("h1")]).toEqual([h0, h1]);
});

test("an affiliate with no type leaves no result, and says why", () => {
  const company = calculateCompany("health-2025", { "affiliates.2.common": 1000, tac: 5000 });
  expect(company.outcome("acl")).toBeInstanceOf(Unavailable);
  expect(company.warnings()).toEqual(["Affiliate 2 has amounts but no type. Choose affiliates.2.type."]);
});
