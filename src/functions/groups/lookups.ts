import { versionNames } from "../../versions/resolve";

/**
 * Lists the versions.
 * @customfunction VERSIONS
 */
export function versions(): string[][] {
  return versionNames().map((name) => [name]);
}
