/** @jest-environment <rootDir>/test/support/quickGlobals.js */
import { testHistories } from "./play";

testHistories([
  { start: "health-2025", histories: 35, seed: 4 },
  { start: "health-2021", histories: 30, seed: 6 },
  { start: "life-2021", histories: 35, seed: 5 },
]);
