import { run } from "./program";

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` closes the pipe once it has enough.
    if (error.code === "EPIPE") return;
    if (stream === process.stdout)
      process.stderr.write(`rbc: The output cannot be written. ${error.message}\n`);
    process.exit(1);
  });
}

void run(process.argv.slice(2), {
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  isWatched: process.stderr.isTTY,
}).then((exitCode) => {
  process.exitCode = exitCode;
});
