import { readFileSync } from "node:fs";
import { join } from "node:path";

interface Described {
  readonly name: string;
  readonly description: string;
}

interface Declared extends Described {
  readonly parameters: readonly (Described & { readonly optional?: boolean })[];
}

/** Each function with the help that Excel shows for it. */
export function functionReference(): string {
  const metadata = readFileSync(join(__dirname, "../../dist/functions.json"), "utf8");
  const { functions } = JSON.parse(metadata) as { functions: Declared[] };
  functions.sort((left, right) => (left.name < right.name ? -1 : 1));
  return ["## Reference", ...functions.map(entryFor)].join("\n\n");
}

function entryFor({ name, description, parameters }: Declared): string {
  const names = parameters.map((each) => (each.optional ? `[${each.name}]` : each.name));
  const help = parameters.map((each) => `- \`${each.name}\`: ${each.description}`);
  return [`### ${name}`, `\`RBC.${name}(${names.join(", ")})\``, description, help.join("\n")].join("\n\n");
}
