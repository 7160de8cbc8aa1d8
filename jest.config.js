module.exports = {
  roots: ["<rootDir>/test", "<rootDir>/src"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS" } }] },
  testTimeout: 120_000,
};
