import { invalidArgument } from "../refusal";
import { checkColor } from "../workbook/rules";
import type { Format, Sheet } from "../workbook/sheet";
import type { Range } from "./range";
import { oneOf, type Settings, textOfAtMost, withSetters } from "./settings";

const LINE: Settings = {
  Color: ["color", checkColor],
  LineStyle: ["lineStyle", oneOf("Continuous", "Dash")],
};

function keptIn(kept: Format, settings: Settings): object {
  return withSetters({}, settings, (format) => Object.assign(kept, format));
}

/** Line charts only. They are recorded, and neither drawn nor moved with their cells. */
export function charts(sheet: Sheet): object {
  return {
    Add(type: string, source: Range, seriesBy: string) {
      sheet.checkUnprotected();
      oneOf("Line")(type);
      oneOf("Rows")(seriesBy);
      const { RowIndex: row, ColumnIndex: column, RowCount: rows, ColumnCount: columns } = source;
      const series = Array.from({ length: rows - 1 }, (): Format => ({}));
      const chart: Format = { data: { row, column, rows, columns }, series };
      sheet.charts.push(chart);
      return {
        SetPosition: (...corners: string[]) => void (chart.corners = corners),
        Title: keptIn(chart, { Text: ["title", textOfAtMost(255)] }),
        Legend: keptIn(chart, { Position: ["legend", oneOf("Bottom", "Right")] }),
        Axes: { ValueAxis: keptIn(chart, { NumberFormat: ["numberFormat", textOfAtMost(255)] }) },
        Series: {
          GetItemAt(index: number) {
            if (!series[index]) throw invalidArgument(`The chart has no series ${index}.`);
            return { Format: { Line: keptIn(series[index], LINE) } };
          },
        },
      };
    },
  };
}
