// The built command on a list with all the columns of Schedule D, in a process of its own.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CATEGORIES } from "../src/blanks/rules/designations";
import { writeCsv } from "../src/intake/tables/csv";
import { type Measure, seededRandom, type Topic } from "./harness";

const HOLDINGS = 100_000;
const ISSUERS = 20_000;
const OTHER_COLUMNS = 18;
const COMMAND = join(__dirname, "../dist/cli/rbc.js");
const REPORT_USAGE =
  'process.on("exit", () => require("node:fs").writeSync(3, JSON.stringify(process.resourceUsage())));';

export const holdings: Topic = {
  name: "holdings",
  run() {
    const folder = mkdtempSync(join(tmpdir(), "rbc-"));
    try {
      return Promise.resolve(measure(folder));
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};

function measure(folder: string): Measure[] {
  const [list, reporter] = [join(folder, "list.csv"), join(folder, "usage.js")];
  const { text, total } = schedule();
  writeFileSync(list, text);
  writeFileSync(reporter, REPORT_USAGE);
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ["--require", reporter, COMMAND, "holdings", "life-2025", list, "--json"],
    { encoding: "utf8", stdio: ["ignore", "pipe", "pipe", "pipe"] },
  );
  if (status !== 0) throw new Error(`The command failed. Has npm run build been run? ${stderr}`);
  const { bonds } = JSON.parse(stdout) as { bonds: Record<string, number> };
  if (Object.values(bonds).reduce((sum, amount) => sum + amount) !== total)
    throw new Error("Not all was placed.");

  const usage = JSON.parse(output[3] ?? "") as NodeJS.ResourceUsage;
  const name = `${HOLDINGS.toLocaleString("en-US")} holdings`;
  return [
    { name, value: (usage.userCPUTime + usage.systemCPUTime) / 1e6, unit: "s", target: 3 },
    { name: `${name}, peak memory`, value: (usage.maxRSS * 1024) / 1e6, unit: "MB", target: 500 },
  ];
}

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
