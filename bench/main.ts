// Runs the topics that are named, or all of them, and exits 1 if a figure misses its target.
import { audit } from "./audit";
import type { Measure, Topic } from "./harness";
import { holdings } from "./holdings";
import { impact } from "./impact";

const TOPICS: readonly Topic[] = [audit, holdings, impact];

function isMissed({ value, target = Infinity }: Measure): boolean {
  return value > target;
}

function describe(measure: Measure): string {
  const { name, value, unit, target } = measure;
  const verdict = target === undefined ? "" : ` (at most ${target}: ${isMissed(measure) ? "MISSED" : "met"})`;
  return `${name}: ${value.toFixed(2)} ${unit}${verdict}`;
}

async function main(names: readonly string[]): Promise<void> {
  const known = TOPICS.map((topic) => topic.name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no benchmark "${unknown}". Choose from ${known.join(", ")}.`);
    process.exitCode = 1;
    return;
  }
  for (const topic of TOPICS.filter(({ name }) => names.length === 0 || names.includes(name))) {
    const measures = await topic.run();
    for (const measure of measures) console.log(describe(measure));
    if (measures.some(isMissed)) process.exitCode = 1;
  }
}

void main(process.argv.slice(2));
