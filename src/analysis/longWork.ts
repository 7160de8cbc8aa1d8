/** Work that may take long. It yields the share that is done, and returns its result. */
export type LongWork<Result> = Generator<number, Result, undefined>;

/** Excel restarts an add-in that is busy for five seconds, and a pane feels stuck far sooner. */
const SLICE_MILLISECONDS = 40;

export class Cancelled extends Error {
  override name = "Cancelled";
}

export interface Watcher {
  readonly isCancelled?: () => boolean;
  readonly onProgress?: (shareDone: number) => void;
}

/** Does the work in one go, where nothing else needs the thread. */
export function finish<Result>(work: LongWork<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}

/** Does the work in slices, giving the thread back between them. Work that is done in one slice never waits. */
export async function finishInSlices<Result>(work: LongWork<Result>, watcher: Watcher = {}): Promise<Result> {
  let sliceEnd = Date.now() + SLICE_MILLISECONDS;
  let step = work.next();
  while (!step.done) {
    if (Date.now() >= sliceEnd) {
      watcher.onProgress?.(step.value);
      await new Promise((resolve) => setTimeout(resolve, 0));
      if (watcher.isCancelled?.()) throw new Cancelled("The calculation was cancelled.");
      sliceEnd = Date.now() + SLICE_MILLISECONDS;
    }
    step = work.next();
  }
  return step.value;
}
