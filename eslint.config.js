const js = require("@eslint/js");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

// A folder imports only from the layers before its own. The three faces do not import each other.
const LAYERS = ["engine", "blanks", "versions", "intake", "analysis", "workbook", "hosts"];
const FACES = ["functions", "taskpane", "cli", "library"];
// The one folder that may import the faces, and that nothing imports.
const TRY_OUT = "tryout";

function layerRule(folder, forbidden) {
  const pattern = {
    regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
    message: `src/${folder} may import only from the layers before it (docs/architecture.md).`,
  };
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] },
  };
}

module.exports = typescript.config(
  { ignores: ["dist", ".tryout", ".bench", "coverage"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  {
    files: ["src/**/*.{ts,tsx}", "tools/**/*.ts", "bench/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ["test/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommended],
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
  {
    files: ["src/taskpane/**", "src/tryout/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  ...LAYERS.map((layer, index) => layerRule(layer, [...LAYERS.slice(index + 1), ...FACES, TRY_OUT])),
  ...FACES.map((face) => layerRule(face, [...FACES.filter((other) => other !== face), TRY_OUT])),
  {
    files: ["src/**"],
    ignores: ["src/hosts/**", "src/functions/**", "src/taskpane/index.tsx"],
    rules: { "no-restricted-globals": ["error", "Office", "OfficeExtension", "Excel", "CustomFunctions"] },
  },
);
