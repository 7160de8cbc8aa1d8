module.exports = {
  roots: ["<rootDir>/test", "<rootDir>/src"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  transform: {
    "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS" } }],
    "\\.csv$": "<rootDir>/test/support/textTransform.js",
  },
  testPathIgnorePatterns: process.env.CI ? [] : ["/test/package/install"],
  testTimeout: 120_000,
};
