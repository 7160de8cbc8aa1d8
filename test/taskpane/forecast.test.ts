import { describeWith } from "../support/programs";
import { dollars, PaneDriver } from "./driver";

// Inserting is slow, so each step goes on from the one before, in one workbook of the shortest blanks.
describeWith("Chromium", "explaining, forecasting and reporting in the production pane", () => {
  let user: PaneDriver;
  const heading = (name: string | RegExp) => user.page.getByRole("heading", { name }).waitFor();
  beforeAll(async () => {
    user = await PaneDriver.open();
    await user.insertHealthExample(2000);
  }, 120_000);
  afterEach(() => expect(user.pane.problems.splice(0)).toEqual([]));
  afterAll(() => user.pane.close());

  test("follows the selection, drills down to a factor, jumps to its cell and goes back", async () => {
    await user.goTo("Explain");
    await heading(/RBC Ratio/);
    user.excel.user.select(...user.cellOf("property.deliveryAssets.rbc"));
    await heading(/Health Care Delivery Assets/);
    // 7,400,000 at 10%.
    await user.text("740,000").waitFor();
    await user.text(/Grade: primary/).waitFor();
    await user.inspect("explain");

    await user.page.getByRole("rowheader").getByRole("button").first().press("Enter");
    await user.text(/· input/).waitFor();
    await user.press(/^Go to/);
    await user.page.waitForTimeout(400);
    expect(user.selection()).toEqual(user.cellOf("property.deliveryAssets"));
    await user.press(/^Back to/);
    await user.text("740,000").waitFor();
  });

  test("inserts a forecast, shows a column and restores the blanks", async () => {
    await user.goTo("Forecast");
    await user.press("Insert forecast");
    await user.text(/“Forecast” is ready/).waitFor();
    await user.choose("Column", "Forecast: 2002");
    await user.press("Show it on the blanks");
    await user.text(/The blanks now show/).waitFor();
    await user.text(/^FORECAST COLUMN "2002"/).waitFor();
    await user.inspect("forecast-showing");
    await user.press("Restore the blanks");
    await user.text(/own inputs, factors and version again/).waitFor();
    expect(await user.text(/^FORECAST COLUMN/).count()).toBe(0);
  });

  test("writes the report on a forecast's column, on one page", async () => {
    await user.goTo("Report");
    await user.choose("Report on", "Forecast: 2001");
    await user.choose("Bridge from", "The blanks");
    await user.press("Write the report");
    await user.text(/is ready to print/).waitFor();
    await user.inspect("report");
    const { workbook } = user.excel;
    const sheet = workbook.sheet("Capital Report");
    expect(sheet.setup.zoom).toMatchObject({ verticalFitToPages: 1 });
    const rows = workbook.values(sheet, workbook.usedArea(sheet)!);
    const acl = rows.find(([caption]) => caption === "Authorized Control Level RBC (ACL)")!.at(-1);
    expect(dollars(acl)).toBe(dollars(workbook.valueOfName("rbc_acl")));
  });
});
