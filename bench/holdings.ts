// The built command on a list with all the columns of Schedule D, in a process of its own.
import { CATEGORIES } from "../src/blanks/rules/designations";
import { writeCsv } from "../src/intake/tables/csv";
import { seededRandom, type Topic } from "./harness";
import { runCommand } from "./processes";

const HOLDINGS = 100_000;
const ISSUERS = 20_000;
const OTHER_COLUMNS = 18;

export const holdings: Topic = {
  name: "holdings",
  needsBuild: true,
  run() {
    const { text, total } = schedule();
    const { out, seconds, elapsed, megabytes } = runCommand(["holdings", "life-2025", "-", "--json"], text);
    const { bonds } = JSON.parse(out) as { bonds: Record<string, number> };
    if (Object.values(bonds).reduce((sum, amount) => sum + amount) !== total)
      throw new Error("Not all was placed.");
    const name = `${HOLDINGS.toLocaleString("en-US")} holdings`;
    return Promise.resolve([
      { name: `${name}, by the clock`, value: elapsed, unit: "s", target: 3 },
      { name: `${name}, CPU time`, value: seconds, unit: "s" },
      { name: `${name}, peak memory`, value: megabytes, unit: "MB", target: 500 },
    ]);
  },
};

function schedule(): { text: string; total: number } {
  const random = seededRandom(HOLDINGS);
  const upTo = (limit: number): number => Math.floor(random() * limit);
  const others = Array.from({ length: OTHER_COLUMNS }, (_, index) => `Detail ${index + 1}`);
  let total = 0;
  const rows = Array.from({ length: HOLDINGS }, () => {
    const issuer = 10_000 + upTo(ISSUERS);
    const amount = 1 + upTo(20_000_000);
    total += amount;
    const designation = `${CATEGORIES[upTo(CATEGORIES.length)] ?? ""} FE`;
    const description = `COMPANY ${issuer} SENIOR NOTE SERIES ${upTo(100)}`;
    return [`${issuer}A-AB-1`, description, designation, amount, ...others.map(() => upTo(1_000_000))];
  });
  return {
    text: writeCsv([["CUSIP", "Description", "NAIC Designation", "BACV", ...others], ...rows]),
    total,
  };
}
