import type { Edit, SheetSummary } from "../spreadsheet";

const LONGEST_SHEET_NAME = 31;

/** A name that none of the user's sheets has. `taken` is in lower case, and gains it. */
export function freeName(wanted: string, taken: Set<string>): string {
  let name = wanted.slice(0, LONGEST_SHEET_NAME);
  for (let copy = 2; taken.has(name.toLowerCase()); copy += 1) {
    const suffix = ` (${copy})`;
    name = wanted.slice(0, LONGEST_SHEET_NAME - suffix.length) + suffix;
  }
  taken.add(name.toLowerCase());
  return name;
}

/** Finds room for new sheets. An empty sheet of the wanted name was left by an action that failed, and is used again. */
export class SheetNames {
  private readonly taken: Set<string>;
  private readonly empty: Set<string>;

  constructor(sheets: readonly SheetSummary[], takenNames: readonly string[] = []) {
    const isFree = (sheet: SheetSummary): boolean => !sheet.used && !sheet.isProtected && !sheet.isHidden;
    const filled = sheets.filter((sheet) => !isFree(sheet)).map((sheet) => sheet.name);
    this.taken = new Set([...filled, ...takenNames].map((name) => name.toLowerCase()));
    this.empty = new Set(sheets.filter(isFree).map((sheet) => sheet.name.toLowerCase()));
  }

  claim(wanted: string): { name: string; edits: Edit[] } {
    const name = freeName(wanted, this.taken);
    return { name, edits: this.empty.has(name.toLowerCase()) ? [] : [{ kind: "addSheet", sheet: name }] };
  }
}
