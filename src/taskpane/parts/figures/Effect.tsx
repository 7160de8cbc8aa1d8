import type { ReactNode } from "react";
import type { Result } from "../../../analysis/result";
import { showFigure } from "../../../analysis/show";
import { LinkedText } from "../text/CellLink";
import { FigureTable } from "./FigureTable";
import { Stack } from "../layout";
import { Live } from "./Live";
import { Notice } from "../text/Notice";
import { ShortList } from "../text/ShortList";

const FIGURES = [
  { key: "acl", caption: "ACL" },
  { key: "ratio", caption: "TAC to ACL" },
  { key: "level", caption: "Action level" },
];

interface EffectProps {
  before: Result;
  after: Result;
  /** Shown after the warnings that the change would bring. */
  cautions?: readonly string[];
  /** Warnings that the page shows in its own way. */
  toldApart?: readonly string[];
}

/** What a change would do to the company in the blanks. */
export function Effect({ before, after, cautions = [], toldApart = [] }: EffectProps): ReactNode {
  const rows = FIGURES.map(({ key, caption }) => ({
    caption,
    figures: [showFigure(before, key), showFigure(after, key)],
  }));
  const known = [...before.warnings(), ...toldApart];
  const all = [...after.warnings().filter((warning) => !known.includes(warning)), ...cautions];
  const entered = after.entered().map((cell) => cell.caption);
  if (entered.length > 0) all.push(`Entered results are not recalculated: ${entered.join("; ")}.`);
  return (
    <Live>
      <Stack tight>
        <FigureTable label="The effect of the change" headings={["Figure", "Before", "After"]} rows={rows} />
        {all.length > 0 && (
          <Notice intent="warning">
            <ShortList items={all} shown={3}>
              {(caution) => <LinkedText text={caution} />}
            </ShortList>
          </Notice>
        )}
      </Stack>
    </Live>
  );
}
