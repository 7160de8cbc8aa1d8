import { type ReactNode, useMemo } from "react";
import { Result } from "../../../analysis/result";
import { showFigure } from "../../../analysis/show";
import type { Version } from "../../../versions/version";
import type { Blanks } from "../../../workbook/read";
import { LinkedText } from "../../parts/CellLink";
import { ErrorNotice } from "../../parts/ErrorNotice";
import { attempt } from "../../parts/errors";
import { FigureTable } from "../../parts/FigureTable";
import { Stack } from "../../parts/layout";
import { Live } from "../../parts/Live";
import { Notice } from "../../parts/Notice";
import { ShortList } from "../../parts/ShortList";

const FIGURES = [
  { key: "acl", caption: "ACL" },
  { key: "ratio", caption: "TAC to ACL" },
  { key: "level", caption: "Action level" },
];

/** What loading a version would do to the company in the blanks. */
export function LoadPreview({ blanks, version }: { blanks: Blanks; version: Version }): ReactNode {
  const { value: cases, error } = useMemo(
    () => attempt(() => ({ before: new Result(blanks.company()), after: resultAfterLoad(blanks, version) })),
    [blanks, version],
  );
  if (error)
    return <ErrorNotice title="The effect cannot be shown until these cells are mended" error={error} />;
  const { before, after } = cases;
  const rows = FIGURES.map(({ key, caption }) => ({
    caption,
    figures: [showFigure(before, key), showFigure(after, key)],
  }));
  const cautions = cautionsOf(before, after);
  return (
    <Live>
      <Stack tight>
        <FigureTable label="The effect of the load" headings={["Figure", "Before", "After"]} rows={rows} />
        {cautions.length > 0 && (
          <Notice intent="warning">
            <ShortList items={cautions} shown={3}>
              {(caution) => <LinkedText text={caution} />}
            </ShortList>
          </Notice>
        )}
      </Stack>
    </Live>
  );
}

/** Loading the workbook's own version again resets the factors that were typed over. */
function resultAfterLoad(blanks: Blanks, version: Version): Result {
  const company = blanks.company(version);
  const reset = version === blanks.stamp.version ? blanks.typedOverFactors() : [];
  const factors = new Map([...company.factors].filter(([name]) => !reset.includes(name)));
  return new Result({ ...company, factors });
}

function cautionsOf(before: Result, after: Result): string[] {
  const known = before.warnings();
  const cautions = after.warnings().filter((warning) => !known.includes(warning));
  const left = [...before.company.factors.keys()].filter((name) => !after.company.factors.has(name));
  if (left.length > 0 && before.company.version !== after.company.version) {
    const { name } = before.company.version;
    cautions.push(`Your own factors for ${name} do not carry over to this version: ${left.join(", ")}.`);
  }
  const entered = after.entered().map((cell) => cell.caption);
  if (entered.length > 0) cautions.push(`Entered results are not recalculated: ${entered.join("; ")}.`);
  return cautions;
}
