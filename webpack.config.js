// Three builds. One alone: `npx webpack --config-name cli`.
// For a host other than localhost: `npm run build -- --env baseUrl=https://example.com/rbc`.
const fs = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { BannerPlugin } = require("webpack");
const { dependencies } = require("./package.json");

const DIST = path.join(__dirname, "dist");
const FUNCTION_GROUPS = path.join(__dirname, "src/functions/groups");
/** The base URL as manifest.xml spells it. */
const LOCAL_URL = "https://localhost:3000";
const NOT_FOR_THE_ADD_IN = ["exceljs", "@e965/xlsx", "zod"];

function isFrom(packages, request) {
  return packages.some((name) => request === name || request.startsWith(`${name}/`));
}

function build(name, { entry, filename, language }) {
  return {
    name,
    mode: "production",
    context: __dirname,
    entry,
    // Always written afresh, because a file's date is how `npm test` tells a stale build.
    output: { path: DIST, filename, compareBeforeEmit: false },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        {
          test: /\.tsx?$/,
          loader: "ts-loader",
          options: { instance: name, transpileOnly: true, compilerOptions: { target: language } },
        },
        { test: /\.csv$/, type: "asset/source" },
      ],
    },
    performance: false,
    stats: "errors-warnings",
  };
}

function addInBuild(name, entry) {
  return {
    // Excel for Mac runs add-ins on the Safari of its macOS, which may be old.
    ...build(name, { entry, filename: `${name}.js`, language: "ES2019" }),
    target: ["web", "es2019"],
    externals: async ({ request }) => {
      if (isFrom(NOT_FOR_THE_ADD_IN, request)) throw new Error(`${request} is too large for the add-in.`);
    },
    // webpack's own minifier breaks Fluent UI without a warning.
    optimization: { minimizer: [new TerserPlugin()] },
  };
}

function functionsBuild() {
  const groups = fs
    .readdirSync(FUNCTION_GROUPS)
    .filter((file) => file.endsWith(".ts"))
    .map((file) => path.join(FUNCTION_GROUPS, file));
  return {
    ...addInBuild("functions", groups),
    plugins: [new CustomFunctionsMetadataPlugin({ input: groups, output: "functions.json" })],
  };
}

function taskpaneBuild(baseUrl) {
  const relocate = (manifest) => manifest.toString().replaceAll(LOCAL_URL, () => baseUrl);
  return {
    ...addInBuild("taskpane", "./src/taskpane/index.tsx"),
    plugins: [
      new HtmlPlugin({ template: "src/taskpane/index.html", filename: "taskpane.html", hash: true }),
      new CopyPlugin({
        patterns: [
          { from: "manifest.xml", transform: relocate },
          { from: "assets/icons/*.png", to: "icons/[name][ext]" },
        ],
      }),
    ],
  };
}

function commandBuild() {
  const filename = "cli/rbc.js";
  const makeExecutable = (compiler) =>
    compiler.hooks.afterEmit.tap("executable", () => fs.chmodSync(path.join(DIST, filename), 0o755));
  return {
    ...build("cli", { entry: "./src/cli/main.ts", filename, language: "ES2022" }),
    target: "node20",
    externals: async ({ request }) =>
      isFrom(Object.keys(dependencies), request) ? `commonjs ${request}` : undefined,
    optimization: { minimize: false },
    plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true }), makeExecutable],
  };
}

function readBaseUrl(typed = LOCAL_URL) {
  if (!/^https:\/\/[^?#&]+$/.test(typed) || !URL.canParse(typed)) {
    throw new Error(
      `Excel cannot load an add-in from "${typed}". Give baseUrl the https:// URL of a folder.`,
    );
  }
  return new URL(typed).href.replace(/\/+$/, "");
}

module.exports = (env = {}) => [functionsBuild(), taskpaneBuild(readBaseUrl(env.baseUrl)), commandBuild()];
