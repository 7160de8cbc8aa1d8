import { dirname, join } from "node:path";

/** Where pages load office.js from. The tests answer it from Microsoft's npm package. */
export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

const PACKAGE_FOLDER = join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist");

export const DIST = join(__dirname, "../../../dist");

export function officeFileAt(url: string): string {
  return join(PACKAGE_FOLDER, url.slice(OFFICE_CDN.length).replace(/\?.*/, ""));
}
