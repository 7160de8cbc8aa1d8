// Loads functions.js, makes the calls that standard input lists, and prints their timing. See processes.ts.
const fs = require("node:fs");
const vm = require("node:vm");

const { id, calls } = JSON.parse(fs.readFileSync(0, "utf8"));
const functions = new Map();
globalThis.CustomFunctions = {
  associate: (name, implementation) => functions.set(name, implementation),
  ErrorCode: {},
  Error: class {
    constructor(_, message) {
      throw new Error(message);
    }
  },
};
vm.runInThisContext(fs.readFileSync(process.argv[2], "utf8"));

async function main() {
  const start = performance.now();
  let lastTurn = start;
  let longestHold = 0;
  const noteTurn = () => {
    longestHold = Math.max(longestHold, performance.now() - lastTurn);
    lastTurn = performance.now();
  };
  const timer = setInterval(noteTurn, 0);
  let result;
  for (const given of calls) result = functions.get(id)(...given);
  const lastResult = await result;
  const milliseconds = performance.now() - start;
  noteTurn();
  clearInterval(timer);
  console.log(JSON.stringify({ milliseconds, longestHold, lastResult }));
}

void main();
