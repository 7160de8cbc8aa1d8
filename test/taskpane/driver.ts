import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cellAddress } from "../../src/workbook/addresses";
import { findBlanks } from "../../src/workbook/read";
import { openPane, type Pane, type PaneOptions } from "../excelHost/runtimes/chromium";
import { distFile } from "../support/dist";

const WIDTHS = [450, 320];
const HEIGHT = 800;
const AXE = readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");

export const dollars = (amount: unknown) => Math.round(amount as number).toLocaleString("en-US");

/** A user at the production pane, in Chromium. */
export class PaneDriver {
  private constructor(readonly pane: Pane) {}

  static async open(options: PaneOptions = {}): Promise<PaneDriver> {
    distFile("taskpane.js");
    const pane = await openPane({ width: 320, height: HEIGHT, ...options });
    pane.page.setDefaultTimeout(40_000);
    await pane.page.evaluate(AXE);
    return new PaneDriver(pane);
  }

  get page() {
    return this.pane.page;
  }

  get excel() {
    return this.pane.excel;
  }

  /** Pages in the background are hidden, so only what is on show counts. */
  text(text: string | RegExp) {
    return this.page.getByText(text).filter({ visible: true });
  }

  press(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true }).press("Enter");
  }

  async goTo(title: string) {
    const tab = this.page.getByRole("tab", { name: title });
    if ((await tab.count()) > 0) return tab.press("Enter");
    await this.press("More");
    await this.page.getByRole("menuitem", { name: title }).press("Enter");
    await this.page.getByRole("menu").waitFor({ state: "hidden" });
  }

  chooseYear(year: number) {
    return this.page.getByRole("combobox", { name: "Statement year" }).selectOption(String(year));
  }

  /** The figures of a table's row. */
  figures(caption: string | RegExp) {
    const header = this.page.getByRole("rowheader", { name: caption });
    return this.page.getByRole("row").filter({ has: header }).first().getByRole("cell").allInnerTexts();
  }

  /** Waits until the pane shows the ACL that the sheets have now, as current. */
  async showsSheetsAcl(): Promise<string> {
    const acl = dollars(this.excel.workbook.valueOfName("rbc_acl"));
    const current = this.page.locator("[aria-busy=false]");
    await current.getByRole("row", { name: `Authorized Control Level (ACL) ${acl}` }).waitFor();
    return acl;
  }

  /** The sheet and address of a figure of the blanks. */
  cellOf(key: string): [string, string] {
    const { workbook } = this.excel;
    const sheets = workbook.sheets.flatMap((sheet) => {
      const used = workbook.usedArea(sheet);
      if (!used) return [];
      const area = { row: 0, column: 0, rows: used.row + used.rows, columns: used.column + used.columns };
      const cells = workbook.values(sheet, area).map((row) => row.map((value) => ({ value })));
      return [{ name: sheet.name, cells }];
    });
    const { sheet, row, column } = findBlanks(sheets)!.positionOf(key)!;
    return [sheet, cellAddress(row, column)];
  }

  selection(): [string, string] {
    const { sheet, area } = this.excel.workbook.selection!;
    return [sheet.name, cellAddress(area.row, area.column)];
  }

  /**
   * Notes a problem if what is on show is too wide for the pane, or axe-core finds something serious in it.
   */
  async inspect(state: string) {
    const found = await this.page.evaluate(async () => {
      // Colours half way through a fade would be judged for their contrast.
      const fades = document
        .getAnimations()
        .filter((animation) => animation.effect?.getTiming().iterations !== Infinity);
      await Promise.allSettled(fades.map((animation) => animation.finished));
      // Fluent UI's invisible sentinels only pass the focus on, but axe takes them for hidden controls.
      const context = { exclude: ["[data-tabster-dummy]"] };
      const { violations } = await (window as any).axe.run(context, { resultTypes: ["violations"] });
      const serious = violations.filter((each: any) => ["serious", "critical"].includes(each.impact));
      const main = document.querySelector("main")!;
      return {
        violations: serious.map((each: any) => `${each.id}: ${each.nodes[0].html}`),
        overflow: main.scrollWidth - main.clientWidth + document.documentElement.scrollWidth - innerWidth,
      };
    });
    await this.photograph(state);
    const overflow = found.overflow > 0 ? [`${found.overflow} pixels too wide`] : [];
    this.pane.problems.push(...[...found.violations, ...overflow].map((problem) => `${state}: ${problem}`));
  }

  /** Saves pictures of the whole page, if RBC_SCREENSHOTS names a folder for them. */
  async photograph(state: string) {
    const folder = process.env.RBC_SCREENSHOTS;
    if (!folder) return;
    for (const width of WIDTHS) {
      await this.page.setViewportSize({ width, height: HEIGHT });
      const hidden = await this.page
        .locator("main")
        .evaluate((main) => main.scrollHeight - main.clientHeight);
      await this.page.setViewportSize({ width, height: HEIGHT + hidden });
      await this.page.screenshot({ path: join(folder, `${state}-${width}.png`) });
    }
    await this.page.setViewportSize({ width: 320, height: HEIGHT });
  }
}
