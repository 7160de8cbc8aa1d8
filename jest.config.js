module.exports = {
  roots: ["<rootDir>/test", "<rootDir>/src"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  transform: {
    "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS" } }],
    "\\.csv$": "<rootDir>/test/support/textTransform.js",
  },
  testTimeout: 120_000,
};
