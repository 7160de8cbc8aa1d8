import { readTarget, USUAL_TARGET } from "../analysis/headroom";
import { exampleCompany } from "../intake/examples";
import { yearsOf } from "../taskpane/parts/pickers/versionChoice";
import { insertForecast } from "../workbook/forecast";
import { insertBlanks } from "../workbook/insert";
import type { Spreadsheet } from "../workbook/spreadsheet";

/** What the try-out can open on, by the word that stands for it in the address: a formula's name, or `empty`. */
export const STARTS = {
  health: "Health example",
  life: "Life example",
  pc: "P&C example",
  empty: "Empty workbook",
};

export type Start = keyof typeof STARTS;

export function startInAddress(): Start {
  const asked = new URLSearchParams(location.search).get("start");
  return asked !== null && Object.hasOwn(STARTS, asked) ? (asked as Start) : "health";
}

export function addressOf(start: Start): string {
  return `?start=${start}`;
}

/** Fills a new workbook with the example company and its forecast, in its formula's latest year. */
export async function fill(spreadsheet: Spreadsheet, start: Start): Promise<void> {
  const [version] = yearsOf(start);
  if (!version) return;
  await insertBlanks(spreadsheet, exampleCompany(version));
  const { selection: summary } = await spreadsheet.outline();
  await insertForecast(spreadsheet, { across: "years", count: 3, target: readTarget(USUAL_TARGET) });
  if (summary) await spreadsheet.apply([{ kind: "select", area: summary }]);
}
