export { type Blank, BLANKS } from "./functions/bundle";
export type { ExcelHost } from "./host";
export { startExcel } from "./runtimes/node";
export { DIST } from "./runtimes/officeFiles";
