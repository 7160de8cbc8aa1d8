import { spawnSync } from "node:child_process";
import { distFile } from "../support/dist";

test("the generated parts of the docs are up to date", () => {
  distFile("functions.json");
  const command = ["--import", "tsx", "tools/docs/main.ts", "--check"];
  const { status, stderr } = spawnSync(process.execPath, command, {
    cwd: `${__dirname}/../..`,
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
