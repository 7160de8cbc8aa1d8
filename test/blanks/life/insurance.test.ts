import { testByHand, under } from "../../support/byHand";
import { calculateCompany } from "../../support/calculate";

const m = 1_000_000;
const bn = 1_000 * m;

const SPLIT = under("mortality", {
  ordinaryInForce: 30 * bn,
  flexibleInForce: 15 * bn,
  termInForce: 12 * bn,
});
// Each figure is a different power of two, so a line with the wrong sign shows in the result.
const STATEMENT = under("mortality", {
  ordinaryInForce: 256 * m,
  industrialInForce: 32 * m,
  ordinaryReserves: 16 * m,
  industrialReserves: 8 * m,
  ordinarySeparateAccounts: 4 * m,
  individualModcoAssumed: 2 * m,
  individualModcoCeded: m,
  groupInForce: 2048 * m,
  creditInForce: 512 * m,
  groupFegli: 256 * m,
  groupSgli: 128 * m,
  creditFegli: 64 * m,
  creditSgli: 32 * m,
  groupReserves: 16 * m,
  creditReserves: 8 * m,
  groupSeparateAccounts: 4 * m,
  groupModcoAssumed: 2 * m,
  groupModcoCeded: m,
});

describe("mortality", () => {
  const inForce = (amount: number) => ({ "mortality.ordinaryInForce": amount });
  testByHand("life-2021", [
    ["individual amount at risk", STATEMENT, "LR025 L8 C1", 259 * m],
    ["group amount at risk", STATEMENT, "LR025 L20 C1", 2051 * m],
    ["the total", STATEMENT, "LR025 L22 C2", 577_570 + (875_000 + 1_799_160) + 384_000],
    ["all four bands", inForce(30 * bn), "LR025 L8 C2", 35_235_000],
    ["a band's edge", inForce(500 * m), "LR025 L8 C2", 1_115_000],
    ["a negative amount at risk", { "mortality.ordinaryReserves": m }, "c2", 0],
  ]);
  testByHand("life-2022", [
    ["individual amount at risk", STATEMENT, "LR025 L10 C1", 259 * m],
    ["group amount at risk", STATEMENT, "LR025 L34 C1", 2051 * m],
    ["unsplit business takes the top factors", STATEMENT, "LR025 L43 C2", 1_036_000 + 2_190_800 + 192_000],
    ["with flexibility", SPLIT, "LR025 L13 C2", 15_412_500],
    ["term", SPLIT, "LR025 L16 C2", 14_020_000],
    ["permanent", SPLIT, "LR025 L19 C2", 5_087_500],
    ["separate bands", { ...SPLIT, "mortality.bands": "separate" }, "LR025 L20 C2", 37_900_000],
    [
      "a category above the total",
      { ...inForce(100 * m), "mortality.termInForce": 200 * m },
      "LR025 L20 C2",
      560_000,
    ],
  ]);
  const group = under("mortality", {
    groupInForce: bn,
    groupShortInForce: 400 * m,
    groupFlexibleInForce: 200 * m,
    groupPermanentInForce: 100 * m,
  });
  testByHand("life-2023", [
    ["shared bands", SPLIT, "mortality.total.rbc", 34_520_000],
    [
      "group permanent life shares the group bands",
      group,
      "mortality.group.rbc",
      0.4 * 975_000 + 0.3 * 1_350_000 + 0.2 * 1_625_000 + 0.1 * 2_875_000,
    ],
  ]);

  test("a band of the user's own is shared too", () => {
    const company = calculateCompany("life-2025", SPLIT, { "mortality.term.from28000000000": 0.00035 });
    expect(company.number("mortality.term.rbc")).toBe(14_020_000 - 0.4 * 2 * bn * 0.0005);
  });
});

describe("longevity", () => {
  const annuities = under("longevity", { annuities: 1.5 * bn, separateAccounts: 0.5 * bn });
  testByHand("life-2021", [["all four bands", annuities, "longevity.total.rbc", 20_625_000]]);
  testByHand("life-2020", [["no charge yet", annuities, "c2", 0]]);

  test("it partly offsets mortality, before and after tax", () => {
    const company = calculateCompany("life-2023", { ...SPLIT, ...annuities });
    expect(company.number("rbc.c2PreTax")).toBeCloseTo(35_511_033.85, 2);
    expect(company.number("c2")).toBeCloseTo(28_053_716.74, 2);
  });

  test("the guardrail keeps a share of the larger risk", () => {
    const inputs = { "mortality.total.rbc": 100, "longevity.total.rbc": 80 };
    const company = calculateCompany(
      "life-2023",
      inputs,
      under("longevity", { correlation: -1, guardrail: 0.9 }),
    );
    expect([company.number("rbc.c2PreTax"), company.number("c2")]).toEqual([90, 71.1]);
  });
});

describe("experience fluctuation", () => {
  const medical = {
    "LR020 L1.1 C1": 10 * m,
    "LR020 L1.2 C1": 30 * m,
    "LR020 L2 C1": 10 * m,
    "LR020 L6 C1": 41 * m,
    "LR020 L7 C1": m,
    "LR020 L15 C1": 300_000,
    "managedCare.contractualFees": m,
  };
  const tied = { "LR020 L15 C2": 9_999_999, "LR020 L15 C3": 25_000 };
  const riskOnly = { "LR020 L4 C1": 10 * m, "LR020 L6 C1": 10 * m };
  testByHand("life-2020", [
    ["initial factor", {}, "LR020 L10.1 C2", 0.105],
    ["excess factor", {}, "LR020 L10.2 C1", 0.09],
    ["composite factor", medical, "LR020 L10.3 C1", 0.12],
    ["the discount", medical, "LR020 L13 C1", 4_800_000 * 0.85],
    ["a quarter of it is loaded by 20%", medical, "LR020 L18 C5", 4_080_000 * 1.05],
    ["it is not taxed", medical, "c2", 4_284_000],
    ["no load without premium", riskOnly, "LR020 L14 C1", 1_500_000],
    ["no load on dental", { "LR020 L1.1 C3": 3 * m, "LR020 L6 C3": 3 * m }, "LR020 L14 C3", 360_000],
    ["the leftmost of a tie keeps its charge", tied, "LR020 L17 C2", 50_000],
    ["and the other loses it", tied, "LR020 L17 C3", 0],
    ["a larger charge to the right wins", { ...tied, "LR020 L15 C4": 20_000 }, "LR020 L18 C5", 120_000],
    ["negative revenue", { "LR020 L1.2 C1": -m, "LR020 L6 C1": m }, "LR020 L18 C5", 0],
  ]);
});

describe("the other health pages", () => {
  const premiums = under("healthPremiums", { hospitalIndemnity: m, stopLoss: 26 * m, otherHealth: m });
  const disability = under("disability", { noncancellable: 40 * m, otherIndividual: 20 * m });
  const care = under("longTermCare", {
    premium: 10 * m,
    claims: 8 * m,
    priorPremium: 10 * m,
    priorClaims: 6 * m,
  });
  const reserves = under("claimReserves", { disability: 3 * m, disabilityModcoCeded: m, other: m });
  const other = under("otherUnderwriting", { longGuarantees: m, carveOutPremium: m });
  testByHand("life-2025", [
    ["premiums are not taxed", premiums, "c2", 85_000 + 9_000_000 + 120_000],
    ["disability shares a tier and is taxed", disability, "c2", (17_740_000 + 3_168_000 + 889_000) * 0.79],
    ["long-term care", care, "c2", (1_267_000 + 7 * m * 0.3168) * 0.79],
    ["claim reserves", reserves, "c2", 126_000 * 0.79 + 50_000],
    ["other underwriting", other, "c2", 428_000],
  ]);
});

describe("premium stabilization", () => {
  const group = (reserves: number) => ({
    "stabilization.reserves": reserves,
    "mortality.group.rbc": 100_000,
    "mortality.individual.rbc": 900_000,
    "disability.groupShortTerm": m,
    "underwriting.individualPremium.dental": m,
    "underwriting.groupPremium.dental": m,
    "underwriting.claims.dental": 2 * m,
  });
  testByHand("life-2020", [
    ["half the reserves", group(100_000), "stabilization.total.rbc", -50_000],
    ["up to the group RBC", group(9 * m), "stabilization.total.rbc", -(100_000 + 63_400 + 120_000)],
    ["the credit is not taxed", group(100_000), "c2", 1_063_400 * 0.79 + 240_000 - 50_000],
  ]);
});
