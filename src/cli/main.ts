import { versionNames } from "../versions/resolve";

console.log(versionNames().join("\n"));
