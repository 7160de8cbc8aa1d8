import { calculateCompany } from "../../support/calculate";

describe("catastrophe", () => {
  test.each([
    ["pc-2020", 3_480],
    ["pc-2021", 3_180],
  ])("%s charges the net loss and the credit risk on what is ceded: %p", (version, charge) => {
    const { number } = calculateCompany(version, {
      "catastrophe.hurricane.net": 3_000,
      "catastrophe.hurricane.ceded": 14_000,
      "catastrophe.hurricane.exemptCeded": 4_000,
    });
    expect(number("rcat")).toBe(charge);
  });

  test("the perils are independent", () => {
    const inputs = { "catastrophe.earthquake.net": 3_000, "catastrophe.hurricane.rbc": 4_000 };
    expect(calculateCompany("pc-2025", inputs).number("rcat")).toBe(5_000);
  });

  test("exempt cessions above the whole earn no credit, and are questioned", () => {
    const company = calculateCompany("pc-2025", { "catastrophe.earthquake.exemptCeded": 1_000 });
    expect(company.number("rcat")).toBe(0);
    expect(company.warnings()).toEqual([expect.stringContaining("exceeds the whole ceded loss")]);
  });
});

test.each([
  [10, 510],
  [50, 500],
])("subsidiaries' C-4a of %p against operational risk of 30 gives an ACL of %p", (offset, acl) => {
  const inputs = { r4: 600, r5: 800, "rbc.subsidiariesC4a": offset };
  expect(calculateCompany("pc-2025", inputs).number("acl")).toBe(acl);
});

describe("Total Adjusted Capital", () => {
  test("loses discounts, and gains life subsidiaries' reserves", () => {
    const { number } = calculateCompany("pc-2025", {
      "capital.surplus": 10_000,
      "capital.ownNonTabularDiscounts": 400,
      "capital.ownTabularDiscounts": 200,
      "capital.nonTabularDiscounts": 30,
      "capital.tabularDiscounts": 10,
      "capital.subsidiaryAvr": 100,
      "capital.subsidiaryDividends": 50,
    });
    expect(number("tac")).toBe(9_485);
  });

  test("questions a discount that is entered with its minus sign", () => {
    const company = calculateCompany("pc-2025", { "capital.ownNonTabularDiscounts": -400 });
    expect(company.warnings()).toContainEqual(expect.stringContaining("an adjustment is negative"));
  });

  test.each([
    [0, 100, 1_000],
    [0, 600, 1_350],
    [100, 600, 1_200],
    [300, 600, 900],
    [500, 600, 900],
  ])("surplus of 900 with surplus notes of %p and capital notes of %p is %p", (surplusNotes, notes, tac) => {
    const inputs = {
      "capital.surplus": 900,
      "capital.surplusNotes": surplusNotes,
      "capital.notes": notes,
    };
    expect(calculateCompany("pc-2025", inputs).number("tac")).toBe(tac);
  });
});

describe("the action level, where ACL is 515", () => {
  test.each([
    [1_545, 1.5, "None"],
    [1_544, 1.21, "Company Action (trend test)"],
    [1_030, 1.2, "None"],
    [1_030, 0, "Trend test needed"],
    [1_029, 1, "Company Action"],
    [-5, 1, "Mandatory Control"],
  ])("capital of %p with a combined ratio of %p is %s", (tac, combinedRatio, level) => {
    const inputs = { r4: 1_000, tac, "trend.combinedRatio": combinedRatio };
    expect(calculateCompany("pc-2025", inputs).outcome("level")).toBe(level);
  });

  const INCOME = {
    r4: 1_000,
    tac: 1_200,
    "trend.earnedPremium": 1_000,
    "trend.losses": 800,
    "trend.adjustmentExpenses": 100,
    "trend.dividends": 20,
    "trend.expenses": 230,
    "trend.writeIns": 10,
    "trend.writtenPremium": 800,
  };

  test("losses and dividends go over earned premium, and expenses over written", () => {
    const company = calculateCompany("pc-2025", INCOME);
    expect(company.number("trend.combinedRatio")).toBe(1.22);
    expect(company.outcome("level")).toBe("Company Action (trend test)");
  });

  test.each(["trend.losses", "trend.expenses", "trend.writtenPremium"])("the test waits for %s", (line) => {
    expect(calculateCompany("pc-2025", { ...INCOME, [line]: 0 }).outcome("level")).toBe("Trend test needed");
  });
});
