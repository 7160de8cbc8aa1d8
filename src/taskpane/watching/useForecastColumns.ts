import { useEffect, useState } from "react";
import { KeptSheet, STATE } from "../../workbook/forecast/kept";
import { type Forecast, openForecasts } from "../../workbook/forecast/read";
import { useWatcher } from "./context";

export interface ForecastColumn {
  /** For a list to choose from. It is unique in the workbook. */
  readonly label: string;
  readonly sheet: string;
  readonly index: number;
}

interface Forecasts {
  readonly columns: readonly ForecastColumn[];
  /** Whether the blanks' own inputs are waiting to be restored, whatever the blanks say of themselves. */
  readonly isKeeping?: boolean;
  readonly error?: unknown;
}

/** The columns of the workbook's forecasts, kept current for as long as the page is on show. */
export function useForecastColumns(): Forecasts {
  const { background } = useWatcher();
  const [state, setState] = useState<Forecasts>({ columns: [] });
  useEffect(() => {
    let latest = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const fail = (error: unknown): void => setState({ columns: [], error });
    const look = async (): Promise<void> => {
      const turn = ++latest;
      const outline = await background.outline();
      const forecasts = await openForecasts(background, outline);
      const isKeeping = (await KeptSheet.open(background, outline)).state(STATE.ownVersion) !== undefined;
      if (turn === latest) setState({ columns: forecasts.flatMap(columnsOf), isKeeping });
    };
    // One edit tells of many sheets at once.
    const lookSoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => void look().catch(fail));
    };
    const listening = background.onChange(lookSoon);
    listening.then(lookSoon, fail);
    return () => {
      latest += 1;
      clearTimeout(timer);
      listening.then((stop) => stop()).catch(() => undefined);
    };
  }, [background]);
  return state;
}

function columnsOf({ name: sheet, columnNames }: Forecast): ForecastColumn[] {
  return columnNames.map((name, index) => {
    const isRepeated = columnNames.indexOf(name) < index;
    return { label: `${sheet}: ${name}${isRepeated ? ` (column ${index + 1})` : ""}`, sheet, index };
  });
}
