import path from "node:path";
import { isStale } from "../../tools/staleBuild";

/** The path of a file of the production build. Refuses a stale one, which would prove nothing. */
export function distFile(name: string): string {
  if (isStale(name)) throw new Error(`dist/${name} is missing or older than its sources. Run npm run build.`);
  return path.join(__dirname, "../../dist", name);
}
