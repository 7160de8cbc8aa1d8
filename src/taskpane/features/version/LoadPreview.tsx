import { type ReactNode, useMemo } from "react";
import { Result } from "../../../analysis/result";
import type { Version } from "../../../versions/version";
import type { Blanks } from "../../../workbook/read";
import { Effect } from "../../parts/Effect";
import { ErrorNotice } from "../../parts/ErrorNotice";
import { attempt } from "../../parts/errors";

/** What loading a version would do to the company in the blanks. */
export function LoadPreview({ blanks, version }: { blanks: Blanks; version: Version }): ReactNode {
  const { value: cases, error } = useMemo(
    () => attempt(() => ({ before: new Result(blanks.company()), after: resultAfterLoad(blanks, version) })),
    [blanks, version],
  );
  if (error)
    return <ErrorNotice title="The effect cannot be shown until these cells are mended" error={error} />;
  const { before, after } = cases;
  return <Effect before={before} after={after} cautions={factorsLeftBehind(before, after)} />;
}

/** Loading the workbook's own version again resets the factors that were typed over. */
function resultAfterLoad(blanks: Blanks, version: Version): Result {
  const company = blanks.company(version);
  const reset = version === blanks.stamp.version ? blanks.typedOverFactors() : [];
  const factors = new Map([...company.factors].filter(([name]) => !reset.includes(name)));
  return new Result({ ...company, factors });
}

function factorsLeftBehind({ company: before }: Result, { company: after }: Result): string[] {
  const left = [...before.factors.keys()].filter((name) => !after.factors.has(name));
  if (left.length === 0 || before.version === after.version) return [];
  return [
    `Your own factors for ${before.version.name} do not carry over to this version: ${left.join(", ")}.`,
  ];
}
