import { Accordion, AccordionHeader, AccordionItem, AccordionPanel } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Differences } from "../../../analysis/comparison/differences";
import { describeState, LINE_HEADINGS, showFactor } from "../../../workbook/reports/comparison";
import { type FigureRow, FigureTable } from "./FigureTable";
import { Hint } from "../layout";

interface DifferenceListsProps {
  differences: Differences;
  /** One for each version. */
  headings: readonly string[];
}

/** The factors and lines that differ, each list folded away under its count. */
export function DifferenceLists({
  differences: { factors, lines },
  headings,
}: DifferenceListsProps): ReactNode {
  const row = ({ caption, topic }: { caption: string; topic: string }, figures: string[]): FigureRow => ({
    caption: (
      <>
        {caption} <Hint>{topic}</Hint>
      </>
    ),
    figures,
  });
  const lists = [
    {
      title: "Factors that differ",
      corner: "Factor",
      rows: factors.map((factor) => row(factor, factor.values.map(showFactor))),
    },
    ...Object.entries(LINE_HEADINGS).map(([kind, title]) => ({
      title,
      corner: "Line",
      rows: lines
        .filter((line) => line.kind === kind)
        .map((line) =>
          row(
            line,
            line.states.map((state) => describeState(line, state)),
          ),
        ),
    })),
  ].filter(({ rows }) => rows.length > 0);
  if (lists.length === 0) return <Hint>No factor or line differs.</Hint>;
  return (
    <Accordion multiple collapsible>
      {lists.map(({ title, corner, rows }) => (
        <AccordionItem key={title} value={title}>
          <AccordionHeader>{`${title} (${rows.length})`}</AccordionHeader>
          <AccordionPanel style={{ margin: 0 }}>
            <FigureTable label={title} headings={[corner, ...headings]} rows={rows} />
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
