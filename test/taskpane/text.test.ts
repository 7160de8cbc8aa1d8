import { callOf } from "../../src/taskpane/features/functions/call";
import { splitAtCells } from "../../src/taskpane/parts/text/cellMentions";

describe("a function's call", () => {
  const parameters = ["first", "second", "third"].map((name) => ({ name, description: "" }));
  const help = { name: "F", description: "", parameters };

  test.each([
    ["$25,000,000.50", "25000000.50"],
    ["85%", "85%"],
    ["1,5", '"1,5"'],
    [" b2:c4 ", "b2:c4"],
    ["'My plan'!$A$1", "'My plan'!$A$1"],
    ["health-2025", '"health-2025"'],
    ["acl", '"acl"'],
    ['"h2"', '"h2"'],
    ['a "b', '"a ""b"'],
    ["{0,0.1;5,0.2}", "{0,0.1;5,0.2}"],
    ["=rbc_acl*2", "rbc_acl*2"],
  ])("takes %s as %s", (first, written) => {
    expect(callOf(help, { first })).toBe(`=RBC.F(${written})`);
  });

  test("keeps the place of an argument that is skipped", () => {
    expect(callOf(help, { first: "1", third: "3" })).toBe("=RBC.F(1,,3)");
  });
});

test("finds the cells that a message names, whatever other apostrophes it has", () => {
  expect(splitAtCells("The page's cells 'RBC Bonds'!D7, 'Q1''s plan'!AB12 are wrong.")).toEqual([
    { text: "The page's cells " },
    { text: "'RBC Bonds'!D7", position: { sheet: "RBC Bonds", row: 6, column: 3 } },
    { text: ", " },
    { text: "'Q1''s plan'!AB12", position: { sheet: "Q1's plan", row: 11, column: 27 } },
    { text: " are wrong." },
  ]);
});
