import type { ReactNode } from "react";
import type { Differences, LineDifference } from "../../../analysis/comparison/differences";
import { describeState, LINE_HEADINGS, showFactor } from "../../../workbook/reports/comparison";
import { Hint } from "../layout";
import { Folds } from "../text/Folds";
import { type FigureRow, FigureTable } from "./FigureTable";

interface DifferenceListsProps {
  differences: Differences;
  /** One for each version. */
  headings: readonly string[];
}

export function DifferenceLists({ differences, headings }: DifferenceListsProps): ReactNode {
  const { factors, lines } = differences;
  if (factors.length + lines.length === 0) return <Hint>No factor or line differs.</Hint>;
  const lists = [
    {
      title: "Factors that differ",
      corner: "Factor",
      rows: factors.map((factor) => rowOf(factor, factor.values.map(showFactor))),
    },
    ...Object.entries(LINE_HEADINGS).map(([kind, title]) => ({
      title,
      corner: "Line",
      rows: lines.filter((line) => line.kind === kind).map(lineRow),
    })),
  ];
  const folds = lists.map(({ title, corner, rows }) => ({
    title,
    count: rows.length,
    contents: <FigureTable label={title} headings={[corner, ...headings]} rows={rows} />,
  }));
  return <Folds folds={folds} />;
}

function lineRow(line: LineDifference): FigureRow {
  const states = line.states.map((state) => describeState(line, state));
  return rowOf(line, states);
}

function rowOf({ caption, topic }: { caption: string; topic: string }, figures: string[]): FigureRow {
  return { caption, remark: topic, figures };
}
