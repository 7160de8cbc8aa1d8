import type { ReactNode } from "react";
import { furtherWarnings } from "../../../analysis/decisions/wording";
import type { Result } from "../../../analysis/result";
import { showFigure } from "../../../analysis/show";
import { Breakable } from "../../parts/text/Breakable";
import { Cautions } from "../../parts/text/Cautions";
import { FigureTable } from "../../parts/figures/FigureTable";
import { Section, Stack } from "../../parts/layout";
import { Notice } from "../../parts/text/Notice";
import type { Solved } from "./solveFor";

const FIGURES = { tac: "TAC", acl: "ACL", ratio: "TAC to ACL", level: "Action level" };

export function Solution({ before, sentence, after }: Solved & { before: Result }): ReactNode {
  if (!after) return <Notice intent="warning">{sentence}</Notice>;
  const figuresOf = (key: string): string[] => [showFigure(before, key), showFigure(after, key)];
  const moved = [...after.company.inputs].filter(([key, value]) => value !== before.company.inputs.get(key));
  return (
    <Stack>
      <Notice intent="success">{sentence}</Notice>
      <FigureTable
        label="The effect of the change"
        headings={["Figure", "Before", "After"]}
        rows={Object.entries(FIGURES).map(([key, caption]) => ({ caption, figures: figuresOf(key) }))}
      />
      <Cautions title="After the change" texts={furtherWarnings(after, before)} />
      <Section title="Inputs after the change">
        <FigureTable
          label="The inputs that would change"
          rows={moved.map(([key]) => ({
            caption: <Breakable text={key} />,
            figures: [showFigure(after, key)],
          }))}
        />
      </Section>
    </Stack>
  );
}
