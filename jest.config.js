module.exports = {
  roots: ["<rootDir>/test", "<rootDir>/src"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  transform: {
    "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS" } }],
    "\\.csv$": "<rootDir>/test/support/textTransform.js",
  },
  testPathIgnorePatterns: process.env.CI ? [] : ["/test/package/install"],
  // Inside jest's sandbox every look-up of a global is slow, and decimal.js makes millions of this one.
  sandboxInjectedGlobals: ["Math"],
  testSequencer: "<rootDir>/test/support/slowFirst.js",
  testTimeout: 120_000,
};
