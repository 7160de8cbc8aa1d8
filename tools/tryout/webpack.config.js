// The try-out's own build. It stays out of dist/, and so out of the add-in and the npm package.
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const addInBuilds = require("../../webpack.config");
const { SITE } = require("./site");

const STYLED_PRESETS = ["preset-sheets-core", "preset-sheets-data-validation", "preset-sheets-hyper-link"];

/** The same sources as functions.js, and the plug-in that registers them and writes functions.json. */
const functions = addInBuilds().find(({ name }) => name === "functions");

module.exports = {
  ...functions,
  name: "tryout",
  entry: { tryout: ["./src/tryout/customFunctions.ts", ...functions.entry, "./src/tryout/index.tsx"] },
  output: { path: SITE, filename: "[name].js", clean: true, compareBeforeEmit: false },
  target: ["web", "es2022"],
  externals: [],
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(SITE, "../cache"),
    buildDependencies: { config: [__filename] },
  },
  module: {
    rules: [
      ...functions.module.rules,
      // Its dynamic imports are 5 MB of hyphenation patterns, which sheets do not use.
      { test: /@univerjs[\\/]engine-render/, parser: { import: false } },
    ],
  },
  optimization: {
    // Terser takes a minute over Univer, and webpack's own minifier breaks it.
    minimizer: [new TerserPlugin({ minify: TerserPlugin.esbuildMinify, extractComments: false })],
    // The libraries make a file that seldom changes, so that it can come from the cache.
    splitChunks: {
      cacheGroups: { libraries: { test: /node_modules/, name: "libraries", chunks: "initial" } },
    },
    concatenateModules: false,
  },
  plugins: [
    ...functions.plugins,
    new HtmlPlugin({ template: "src/tryout/index.html" }),
    new CopyPlugin({
      patterns: [
        "assets/icons/icon-32.png",
        ...STYLED_PRESETS.map((name) => ({
          from: `node_modules/@univerjs/${name}/lib/index.css`,
          to: `${name}.css`,
        })),
      ],
    }),
  ],
};
