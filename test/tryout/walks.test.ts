import { Result } from "../../src/analysis/result";
import { resolveVersion } from "../../src/versions/resolve";
import { cellAddress } from "../../src/workbook/addresses";
import { openForecast } from "../../src/workbook/forecast/read";
import { describeWith } from "../support/programs";
import { dollars } from "../taskpane/user";
import { TryOutDriver } from "./driver";

const START_MILLISECONDS = 300_000;
const SURPLUS = 131_500_000;
let user: TryOutDriver;

const percent = (ratio: number) => `${(ratio * 100).toFixed(1)}%`;
const tick = (name: string | RegExp) => user.page.getByRole("radio", { name }).press("Space");
const fill = (name: string | RegExp, text: string) => user.page.getByRole("textbox", { name }).fill(text);
const choose = (name: string, label: string) =>
  user.page.getByRole("combobox", { name }).selectOption({ label });
const valueOf = async (key: string) => user.value(...(await user.cellOf(key)));
const enter = async (key: string, text: string) => user.type(...(await user.cellOf(key)), text);

/** The engine's figures for the inputs that the blanks have now. */
async function calculated(version = "health-2025") {
  const result = new Result((await user.blanks()).company(resolveVersion(version)));
  return { acl: Number(result.outcome("acl")), ratio: Number(result.outcome("ratio")) };
}

async function valuesOn(sheet: string) {
  const [{ cells }] = await user.spreadsheet.read([sheet]);
  return cells.flatMap((row) => row ?? []).map((cell) => cell?.value);
}

// Opening is slow, so each job goes on from the one before, in one workbook.
describeWith("Chromium", "a year's jobs in the try-out, on the Health example", () => {
  beforeAll(async () => {
    user = await TryOutDriver.open();
  }, START_MILLISECONDS);
  afterEach(() => expect(user.problems.splice(0)).toEqual([]));
  afterAll(() => user.close());

  test("ties out to the filed report", async () => {
    const paste = async (text: string) => {
      await tick("In text or a file");
      await fill("Paste the table", text);
    };
    await user.page.locator("#pane").getByRole("button", { name: "More" }).press("Enter");
    await user.page.getByRole("menu").waitFor();
    await user.photograph("walk-menu");
    await user.page.keyboard.press("Escape");

    await user.goTo("Import inputs");
    await paste("fixedIncome.cash,30000000");
    await user.press("Copy the inputs…");
    await user.text("1 input is replaced").waitFor();
    await user.inspect("walk-import");
    await user.press("Write");
    await user.text("The inputs are copied.").waitFor();
    // 30,000,000 at 0.3%.
    expect(await valueOf("fixedIncome.cash.rbc")).toBe(90_000);

    await user.goTo("Tie out");
    // The example's unaffiliated stock is 19,500,000, at 15%.
    const agreeing = "fixedIncome.cash,30000000\nequity.common.rbc,2925000";
    await paste(`${agreeing}\nfixedIncome.cash.rbc,135000`);
    await user.text("1 of 2 calculated lines").waitFor();
    await user.page.getByRole("button", { name: "Adopt 0.0045" }).scrollIntoViewIfNeeded();
    await user.inspect("walk-tie-out");
    await paste(`${agreeing}\nfixedIncome.cash.rbc,90000`);
    await user.text("All 2 calculated lines agree").waitFor();
    await user.page.getByRole("button", { name: "Write to a new sheet" }).click();
    await user.text("Written to “Tie-out”.").waitFor();
    expect(await valuesOn("Tie-out")).toContain(90_000);
    await user.photograph("walk-tie-out-sheet");
  });

  test("explains the change since last year", async () => {
    const cells = [
      ["h2", 40_000_000],
      ["tac", 103_000_000],
    ];
    await user.spreadsheet.apply([{ kind: "write", sheet: "Sheet1", row: 0, column: 0, cells }]);
    await user.select("Sheet1", "A1:B2");
    await user.goTo("Decisions");
    await choose("Question", "Bridge: why it moved");
    await user.chooseYear(2024);
    await user.press("Build the bridge");
    // ACL was half of 40,000,000 with 3% for operational risk: 20,600,000.
    await user.page.getByRole("img", { name: /^Waterfall chart: start 500.0%/ }).waitFor();
    expect(await user.figures("End")).toEqual([percent((await calculated()).ratio)]);
    await user.page.getByRole("rowheader", { name: "End" }).scrollIntoViewIfNeeded();
    await user.inspect("walk-bridge");
  });

  test("sizes a dividend", async () => {
    const needed = 4 * (await calculated()).acl;
    const dividend = Math.floor(SURPLUS - needed);
    await choose("Question", "Solve for a target ratio");
    await fill(/Target ratio/, "400");
    await user.press("Solve");
    await user.text(`The largest dividend is $${dollars(dividend)}. The target ratio binds.`).waitFor();
    expect(await user.figures("TAC")).toEqual([dollars(SURPLUS), dollars(needed)]);
    expect((await user.figures("TAC to ACL"))[1]).toBe("400.0%");
    await user.inspect("walk-dividend");
  });

  test("re-allocates assets", async () => {
    await choose("Question", "Marginals: what a dollar does");
    await user.press("Rank the inputs");
    await user.text("ACL, per dollar").waitFor();
    await user.inspect("walk-marginals");

    const before = await calculated();
    await user.goTo("Results");
    await enter("fixedIncome.cash", "20000000");
    await enter("equity.allCommon", "37650000");
    // Unaffiliated stock rises from 19,500,000 to 29,500,000, at 15%.
    expect(await valueOf("equity.common.rbc")).toBe(4_425_000);
    const after = await calculated();
    expect(after.acl).toBeGreaterThan(before.acl);
    await user.showsAcl(after.acl);
    await user.inspect("walk-reallocated");
  });

  test("measures a proposal", async () => {
    const side = (letter: string) =>
      user.page.getByRole("region", { name: `Version ${letter}`, exact: true });
    await user.goTo("Compare");
    for (const letter of ["A", "B"])
      await side(letter).getByRole("combobox", { name: "Statement year" }).selectOption("2020");
    await side("B").getByRole("checkbox", { name: "2021-09-H-2yr" }).press("Space");
    await user.text(/B: The proposal 2021-09-H-2yr is loaded/).waitFor();
    const sides = [await calculated("health-2020"), await calculated("health-2020+2021-09-H-2yr")];
    const acls = sides.map(({ acl }) => dollars(acl));
    expect(acls[0]).not.toBe(acls[1]);
    expect(await user.figures(/^ACL/)).toEqual(acls);
    await user.press("Write to a new sheet");
    await user.text("Written to “Version Comparison”.").waitFor();
    expect((await valuesOn("Version Comparison")).map(dollars)).toEqual(expect.arrayContaining(acls));
    await user.inspect("walk-proposal");
  });

  test("forecasts the plan, and reports on its first year", async () => {
    await user.goTo("Forecast");
    await user.press("Insert forecast");
    const ready = await user.text(/The sheet “.*” is ready/).innerText();
    const sheet = /“(.*)”/.exec(ready)![1];
    const forecast = await openForecast(user.spreadsheet, sheet);
    const firstYear = (key: string) => {
      const row = forecast.contents.cells.findIndex((_, index) => forecast.keyAt(index) === key);
      return cellAddress(row, forecast.ranges.values.column + 1);
    };
    const column = user.page.getByRole("combobox", { name: "Column" });
    await column.locator("option:checked", { hasText: `${sheet}: 2025` }).waitFor({ state: "attached" });
    await user.photograph("walk-forecast-new");
    await user.spreadsheet.apply([{ kind: "write", sheet: "Sheet1", row: 4, column: 0, cells: [[9e6]] }]);
    await user.type(sheet, firstYear("#movement.income"), "=Sheet1!A5");
    await user.type(sheet, firstYear("#movement.dividends"), "2000000");
    const tac = SURPLUS + 9_000_000 - 2_000_000;
    expect(await user.value(sheet, firstYear("tac"))).toBe(tac);
    expect(await user.value(sheet, firstYear("ratio"))).toBeCloseTo(tac / (await calculated()).acl, 6);
    await user.inspect("walk-forecast");

    await user.goTo("Report");
    await choose("Report on", `${sheet}: 2026`);
    await choose("Bridge from", "The blanks");
    await user.press("Write the report");
    await user.text(/“Capital Report” is ready/).waitFor();
    expect(await valuesOn("Capital Report")).toContain(tac);
    await user.inspect("walk-report");
  });

  test("moves to another formula year, and keeps the user's link", async () => {
    await enter("fixedIncome.cash", "=Sheet1!A5*2");
    const [before, after] = [await calculated(), await calculated("health-2024")];
    await user.goTo("Version");
    await user.chooseYear(2024);
    await user.press("Preview the load");
    await user.page.getByRole("alertdialog", { name: "Load Health 2024?" }).waitFor();
    expect(await user.figures(/^ACL$/)).toEqual([dollars(before.acl), dollars(after.acl)]);
    await user.inspect("walk-version");
    await user.press("Load");
    await user.text("Health 2024 is loaded").waitFor();
    await user.photograph("walk-version-loaded");
    await user.goTo("Results");
    expect(await user.showsSheetsAcl()).toBe(dollars(after.acl));

    await user.type("Sheet1", "A5", "5000000");
    expect(await valueOf("fixedIncome.cash")).toBe(10_000_000);
  });
});
