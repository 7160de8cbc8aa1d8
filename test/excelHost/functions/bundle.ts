import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** How Excel passes an empty cell. It differs between builds. */
export type Blank = 0 | null | "";

export const BLANKS: readonly Blank[] = [0, null, ""];

interface Parameter {
  name: string;
  type?: string;
  dimensionality?: "scalar" | "matrix";
  optional?: boolean;
  repeating?: boolean;
}

export interface Signature {
  id: string;
  parameters: Parameter[];
  options?: { cancelable?: boolean };
  result: { dimensionality?: "scalar" | "matrix" };
}

/** A built functions.js with its functions.json. */
export class Bundle {
  readonly script: string;
  readonly signatures: Signature[];

  constructor(folder: string) {
    this.script = join(folder, "functions.js");
    if (!existsSync(this.script)) throw new Error(`${this.script} is missing. Run npm run build.`);
    this.signatures = JSON.parse(readFileSync(join(folder, "functions.json"), "utf8")).functions;
  }

  /**
   * Excel's part of a call, which the client leaves to it. In `given`, a range is an array of rows, an empty
   * cell is null, and an omitted argument is undefined.
   */
  argumentsFor(id: string, given: readonly unknown[], blank: Blank): unknown[] {
    const signature = this.signatures.find((candidate) => candidate.id === id);
    if (!signature) throw new Error(`functions.json has no function ${id}.`);
    const { parameters } = signature;
    const required = parameters.filter(({ optional, repeating }) => !optional && !repeating).length;
    const most = parameters.at(-1)?.repeating ? Infinity : parameters.length;
    if (given.length < required || given.length > most) {
      throw new Error(`Excel would not accept ${id} with ${given.length} arguments.`);
    }
    return parameters.map((parameter, index) =>
      parameter.repeating
        ? given.slice(index).map((value) => convert(value, parameter, blank))
        : convert(given[index], parameter, blank),
    );
  }
}

function convert(value: unknown, parameter: Parameter, blank: Blank): unknown {
  if ((parameter.type ?? "any") !== "any") {
    throw new Error(`Declare ${parameter.name} as any: how Excel converts to other types is undocumented.`);
  }
  if (value === undefined) return null;
  const rows = Array.isArray(value) ? value : [[value]];
  if (!rows.every((row) => Array.isArray(row) && row.length === rows[0].length)) {
    throw new Error(`Give ${parameter.name} as rows of equal length.`);
  }
  const cells = rows.map((row) => row.map((cell: unknown) => cell ?? blank));
  if (parameter.dimensionality === "matrix") return cells;
  if (cells.flat().length !== 1) throw new Error(`${parameter.name} takes one cell, not a range.`);
  return cells[0][0];
}
