import { describeWith } from "../support/programs";
import { FORECAST } from "../workbook/audit/support";
import { PaneDriver } from "./driver";

describeWith("Chromium", "the audit in the production pane", () => {
  let user: PaneDriver;
  beforeAll(async () => void (user = await PaneDriver.open()));
  afterAll(() => user.pane.close());

  test("lists the findings, replaces a formula on request, and puts it back", async () => {
    const formula = () => user.excel.workbook.formula("Sheet1", "B6");
    user.excel.user.type("Sheet1", "A1", FORECAST);
    await user.goTo("Audit");
    await user.choose("Audit against", "health-2025");
    await user.press("Audit the workbook");
    await user.text("6 findings in 8 formulas.").waitFor();

    const item = user.page.getByRole("listitem").filter({ hasText: "RBC.ALTRISK" });
    await item.getByRole("button", { name: "Replace" }).press("Enter");
    await user.text("Replaced formulas (1)").waitFor();
    expect(formula()).toBe('=RBC.ALTRISK(B4,"comprehensive","health-2025")');
    await user.inspect("audit");

    await user.press("Put back");
    await item.getByRole("button", { name: "Replace" }).waitFor();
    expect(formula()).toBe("=MIN(2*B4,1500000)");
    expect(user.pane.problems).toEqual([]);
  });
});
