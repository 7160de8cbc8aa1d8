/** Where a command writes. */
export interface Streams {
  readonly out: (text: string) => void;
  readonly err: (text: string) => void;
  /** Whether standard error is a screen rather than a file or a pipe. */
  readonly isWatched?: boolean;
}

const BAR_WIDTH = 40;

/** Results go to standard output, and all else to standard error. */
export class Terminal {
  constructor(private readonly streams: Streams) {}

  print(lines: readonly string[]): void {
    this.streams.out(lines.map((line) => `${printable(line)}\n`).join(""));
  }

  printJson(value: unknown): void {
    this.streams.out(`${JSON.stringify(value, undefined, 2)}\n`);
  }

  /** The contents of a file, exactly. */
  printFile(text: string): void {
    this.streams.out(text);
  }

  /** Draws a bar from 0 to 1 over the last one, on a screen only. At 1 it is wiped. */
  showProgress(share: number): void {
    if (!this.streams.isWatched) return;
    const bar = `[${"#".repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH)}] ${Math.floor(share * 100)}%`;
    this.streams.err(share < 1 ? `\r${bar}` : `\r${" ".repeat(bar.length)}\r`);
  }

  warn(message: string): void {
    this.tell(`Warning: ${message}`);
  }

  tell(message: string): void {
    this.streams.err(`${printable(message)}\n`);
  }
}

/** A control character in a user's text would break the line, or steer the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, " ");
}
