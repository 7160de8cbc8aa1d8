/** One figure of a benchmark, with the most that it may be. */
export interface Measure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly target?: number;
}

export interface Topic {
  readonly name: string;
  run(): Promise<Measure[]>;
}

/** CPU time, which other programs on the machine disturb less than the clock's. It counts every thread. */
export async function cpuSeconds(work: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** The same numbers from 0 to 1 on every run: Park and Miller's generator. */
export function seededRandom(seed: number): () => number {
  const MODULUS = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48_271) % MODULUS;
    return state / MODULUS;
  };
}
