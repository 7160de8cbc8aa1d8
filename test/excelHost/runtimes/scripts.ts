import { readFileSync } from "node:fs";
import { type Context, Script } from "node:vm";

const compiled = new Map<string, Script>();

export function runFile(path: string, context: Context): void {
  if (!compiled.has(path)) compiled.set(path, new Script(readFileSync(path, "utf8"), { filename: path }));
  compiled.get(path)!.runInContext(context);
}
