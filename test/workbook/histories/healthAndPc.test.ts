/** @jest-environment <rootDir>/test/support/quickGlobals.js */
import { testHistories } from "./play";

// With the other file's, these make 200. Two files let two workers share them.
testHistories([
  { start: "health-2020", histories: 35, seed: 1 },
  { start: "health-2000", histories: 30, seed: 2 },
  { start: "pc-2025", histories: 35, seed: 3 },
]);
