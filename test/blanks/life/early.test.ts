import { Unavailable } from "../../../src/engine/value";
import { type HandCase, testByHand, under } from "../../support/byHand";
import { calculateCompany, type Figures } from "../../support/calculate";

// Worked by hand from the follow-up report of the Academy's Life Capital Adequacy Subcommittee, February 2002, and
// its reports of December 2000.

const MILLION = 1_000_000;
const SPLIT = "life-2000+academy-covariance";
const CHANGES = `${SPLIT}+academy-2002`;
const SHORTS = "life-2000+academy-short-positions";

function holdings(...rows: Figures[]): Figures {
  const figures = rows.map(({ amount, ...rest }, index) => ({
    [`partnerships.${index + 1}`]: amount,
    ...under(`partnerships.${index + 1}`, rest),
  }));
  return Object.assign({}, ...figures);
}

const LONG = { partnership: 1, issuer: 1, class: "bonds.2", amount: 1000 };
const SHORT = { partnership: 1, issuer: 1, class: "bonds.3", amount: -400 };

testByHand("life-2000", [
  // 5 + 2 + the root of ((1 + 2)² + 4² + 12² + 84²) is 92.
  ["ACL", { c0: 5, c1: 1, c2: 4, c3a: 2, c3b: 12, c4a: 2, c4b: 84 }, "acl", 46],
  ["TAC is entered", { c2: 100, tac: 175 }, "ratio", 3.5],
  ["non-admitted stock bears no charge", { "LR005 L8": 1000, "LR005 L10": 100 }, "c1", 270],
  ["unrated bonds take 30%", { "LR008 L3 C1": 1000, "LR008 L3 C3": 600 }, "c1", 6 + 120],
  ["class 1 can be given net of notes", { "LR008 L12.1 C1": 1000, "LR008 L12.3 C3": 1000 }, "c1", 9],
  ["rated holdings keep their factors", holdings(LONG, { partnership: 1, amount: 100 }), "c1", 10 + 30],
  [
    "a short puts its own partnership at 30%",
    holdings(LONG, SHORT, { ...LONG, partnership: 2 }),
    "c1",
    180 + 10,
  ],
  ["a hedge does not", holdings(LONG, { ...SHORT, hedge: "yes" }), "c1", 10],
  ["a partnership worth less than nothing earns no credit", holdings(SHORT), "c1", 0],
  [
    "long-term care shares one first tier",
    under("longTermCare", { otherIndividual: 30 * MILLION, group: 30 * MILLION }),
    "c2",
    7.5 * MILLION + 5 * MILLION + 1.5 * MILLION,
  ],
  [
    "only premium fills the initial amount",
    { "LR016 L1.2 C1": 10 * MILLION, "LR016 L2 C1": 30 * MILLION, "LR016 L6 C1": 20 * MILLION },
    "c2",
    (1.5 * MILLION + 2.7 * MILLION) / 2,
  ],
  ["each tied column keeps its charge", { "LR016 L15 C3": 30_000, "LR016 L15 C4": 25_000 }, "c2", 100_000],
  ["no retained risk takes the cap", { "LR016 L1.2 C1": 100 }, "c2", 1_500_000],
  ["group separate accounts", { "LR020 L9": 100 * MILLION, "LR020 L17": 20 * MILLION }, "c2", 96_000],
]);

test("line 18 of long-term care needs its factor, and fills the tier first", () => {
  const inputs = { "LR015 L18 C1": 40 * MILLION, "LR015 L19 C1": 20 * MILLION };
  expect(calculateCompany("life-2000", inputs).outcome("acl")).toBeInstanceOf(Unavailable);
  const given = calculateCompany("life-2000", inputs, { "longTermCare.noncancellable.first": 0.5 });
  expect(given.number("c2")).toBe(20 * MILLION + 2.5 * MILLION + 1.5 * MILLION);
});

const STOCK = {
  ...under("equity", {
    "preferred.2": 1000,
    allCommon: 1000,
    "modcoCeded.rbc": 15,
    "commonModcoCeded.rbc": 10,
  }),
  ...under("otherAssets", { allCommon: 500, unaffiliatedCommon: 100 }),
  ...under("affiliates", { "nonInsurer.rbc": 7, "holdingCompany.rbc": 2, "parent.rbc": 1 }),
};

testByHand(SPLIT, [
  // 5 + 2 + the root of ((1 + 2)² + 4² + 12²) is 20.
  ["C-1cs stands alone", { c0: 5, c1o: 1, c3a: 2, c1cs: 4, c2: 12, c4a: 2 }, "covariance", 20],
  ["C-1cs", STOCK, "c1cs", 290 + 30 + 9],
  ["C-1o", STOCK, "c1o", 20 + 120 + 1],
]);

const AFFILIATED = under("otherAssets", { allCommon: 1500, affiliatedCommon: 1000 });

testByHand(CHANGES, [
  ...["bonds", "preferred", "surplusNotes", "capitalNotes"].map((kind): HandCase => [
    `concentration in ${kind} adds 20% and 15%`,
    under("concentration", { [`${kind}.5`]: 1000, [`${kind}.6`]: 100, "otherClasses.rbc": 3 }),
    "c1o",
    218,
  ]),
  [
    "off-balance sheet tax",
    { "offBalanceSheet.total.rbc": 100, "tax.offBalanceSheetGiven.effect": 26 },
    "c0",
    74,
  ],
  [
    "claim reserves",
    under("claimReserves", { "disabilityTotal.rbc": 1000, "otherTotal.rbc": 100 }),
    "c2",
    750,
  ],
  ["affiliated stock joins C-1cs after tax", AFFILIATED, "c1cs", 195],
  ["affiliated stock leaves C-1o", AFFILIATED, "c1o", 150],
]);

testByHand(SHORTS, [
  ["the greater side in one issuer", holdings(LONG, SHORT), "c1", 16],
  ["both sides in two issuers", holdings(LONG, { ...SHORT, issuer: 2 }), "c1", 26],
  ["both sides in two partnerships", holdings(LONG, { ...SHORT, partnership: 2 }), "c1", 26],
  ["both sides with no issuer", holdings({ ...LONG, issuer: 0 }, { ...SHORT, issuer: 0 }), "c1", 26],
  ["one side of a tie", holdings(LONG, { ...LONG, amount: -1000 }), "c1", 10],
]);

test("the four proposals combine", () => {
  const company = calculateCompany(
    `${CHANGES}+academy-short-positions+academy-disability`,
    { ...holdings(LONG, SHORT), ...AFFILIATED, "disability.noncancellable": 300 },
    under("disability", {
      individualAllowance: 100,
      "noncancellable.addOn": 0.2,
      "noncancellable.total": 0.1,
    }),
  );
  expect(["c1cs", "c1o", "c2"].map(company.number)).toEqual([195, 166, 50]);
});

test("the changes of 2002 need the split", () => {
  expect(() => calculateCompany("life-2000+academy-2002")).toThrow(/Add \+academy-covariance/);
});

test.each([
  ["life-2000", { "otherAssets.bonds.1": 100 }, /no rated part/],
  ["life-2000", { "otherAssets.bonds.1.subtotal": 100 }, /exceeds the statement value/],
  ["life-2000", { "otherAssets.surplusNotes.2": 100 }, /Rated notes exceed/],
  ["life-2000", { "equity.modcoCeded.rbc": 100 }, /more RBC is ceded/],
  ["life-2000", { "partnerships.1": -100 }, /no partnership number/],
  ["life-2000", { c2: 200, tac: 220 }, /leaves out the trend test/],
  [SPLIT, { "otherAssets.allCommon": 100 }, /Enter otherAssets.unaffiliatedCommon/],
  [SPLIT, { "equity.modcoAssumed.rbc": 100 }, /all goes to C-1o/],
  [CHANGES, { "otherAssets.affiliatedCommon": 100 }, /Include it there too/],
])("%s warns of %j", (version, inputs, message) => {
  expect(calculateCompany(version, inputs).warnings().join("\n")).toMatch(message);
});
