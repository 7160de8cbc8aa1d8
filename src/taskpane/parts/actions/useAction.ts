import { useState } from "react";
import type { Spreadsheet } from "../../../workbook/spreadsheet";
import { useWatcher } from "../../watching/context";

export type ActionState =
  | { readonly kind: "idle" }
  | { readonly kind: "running"; readonly doing: string; readonly progress?: number }
  | { readonly kind: "done"; readonly message: string }
  | { readonly kind: "failed"; readonly error: unknown };

/** May give a sentence that says what was done. `setProgress` takes 0 to 1. */
type Work = (spreadsheet: Spreadsheet, setProgress: (share: number) => void) => Promise<string | undefined>;

export interface Action {
  readonly state: ActionState;
  /** For work that leaves the blanks alone. `doing` is shown meanwhile, such as "Reading the selection". */
  run(doing: string, work: Work): void;
  /** For work that changes the blanks. No other such work can start meanwhile, and they are read again after it. */
  change(doing: string, work: Work): void;
  reset(): void;
}

/** Work that the user starts, with its busy state and its outcome. `ActionStatus` shows them. */
export function useAction(): Action {
  const watcher = useWatcher();
  const [state, setState] = useState<ActionState>({ kind: "idle" });

  const run = (doing: string, work: Work): void => {
    setState({ kind: "running", doing });
    const setProgress = (progress: number): void => setState({ kind: "running", doing, progress });
    // The timer lets the busy state be drawn before work that holds the thread.
    new Promise((resolve) => setTimeout(resolve))
      .then(() => work(watcher.spreadsheet, setProgress))
      .then(
        (message) => setState(message === undefined ? { kind: "idle" } : { kind: "done", message }),
        (error: unknown) => setState({ kind: "failed", error }),
      );
  };
  return {
    state,
    run,
    change: (doing, work) => run(doing, (...given) => watcher.change(() => work(...given))),
    reset: () => setState((now) => (now.kind === "running" ? now : { kind: "idle" })),
  };
}
