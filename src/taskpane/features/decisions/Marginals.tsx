import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { type Marginal, rankedMarginals } from "../../../analysis/decisions/marginal";
import { formatOf, kinkNote, showSlope, slopeUnit } from "../../../analysis/decisions/wording";
import type { Result } from "../../../analysis/result";
import type { Blanks } from "../../../workbook/reading";
import { Breakable } from "../../parts/text/Breakable";
import { CellLink } from "../../parts/text/CellLink";
import { Hint, Section } from "../../parts/layout";
import { ShortList } from "../../parts/text/ShortList";
import { type Output, OutputPicker, OUTPUTS } from "./OutputPicker";
import { Question } from "./Question";

const useStyles = makeStyles({
  line: {
    display: "flex",
    justifyContent: "space-between",
    gap: tokens.spacingHorizontalS,
    fontSize: "13px",
  },
  slope: { flexShrink: 0, fontVariantNumeric: "tabular-nums" },
});

export function Marginals({ blanks }: { blanks: Blanks }): ReactNode {
  const [output, setOutput] = useState<Output>("acl");
  return (
    <Question
      button="Rank the inputs"
      doing="Working out the slopes"
      choices={output}
      answer={async ({ result, inSlices }) => {
        const ranked = await inSlices(rankedMarginals(result.company, output));
        return <Ranking blanks={blanks} result={result} output={output} ranked={ranked} />;
      }}
    >
      <Hint>
        What a dollar more of each amount does, after tiers, tax and covariance, with all else as it is.
      </Hint>
      <OutputPicker output={output} onChange={setOutput} />
    </Question>
  );
}

interface RankingProps {
  blanks: Blanks;
  result: Result;
  output: Output;
  ranked: readonly Marginal[];
}

function Ranking({ blanks, result, output, ranked }: RankingProps): ReactNode {
  const styles = useStyles();
  const format = formatOf(result.company, output);
  const kinks = ranked.filter((each) => each.isKink).length;
  return (
    <Section title={`${OUTPUTS[output]}, ${slopeUnit(format)}`}>
      {ranked.length === 0 && <Hint>The blanks have no amounts yet.</Hint>}
      {kinks > 0 && (
        <Hint>{`For ${kinks} of these ${ranked.length}, a dollar more and a dollar less differ.`}</Hint>
      )}
      <ShortList items={ranked} shown={10}>
        {(each) => (
          <>
            <div className={styles.line}>
              <CellLink to={blanks.positionOf(each.key)}>
                {result.model.cells.get(each.key)?.caption}
              </CellLink>
              <span className={styles.slope}>{each.isStep ? "step" : showSlope(each.up, format)}</span>
            </div>
            <Hint>
              <Breakable text={each.key} />
            </Hint>
            {each.isKink && <Hint>{kinkNote(each, format)}</Hint>}
          </>
        )}
      </ShortList>
    </Section>
  );
}
