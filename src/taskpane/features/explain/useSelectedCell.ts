import { useEffect, useState } from "react";
import type { Position } from "../../../workbook/addresses";
import { useWatcher } from "../../watching/context";

/** The first selected cell, followed for as long as the page is on show. */
export function useSelectedCell(): { cell?: Position; error?: unknown } {
  const { background } = useWatcher();
  const [state, setState] = useState<{ cell?: Position; error?: unknown }>({});
  useEffect(() => {
    let latest = 0;
    const fail = (error: unknown): void => setState({ error });
    const look = (): void => {
      const turn = ++latest;
      background.outline().then(({ selection }) => {
        if (turn === latest) setState({ cell: selection });
      }, fail);
    };
    const listening = background.onSelect(look);
    listening.then(look, fail);
    return () => {
      latest += 1;
      listening.then((stop) => stop()).catch(() => undefined);
    };
  }, [background]);
  return state;
}
