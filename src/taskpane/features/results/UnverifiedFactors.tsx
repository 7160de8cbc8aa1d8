import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useState } from "react";
import type { Result } from "../../../analysis/result";
import { show } from "../../../analysis/show";
import { type UnverifiedFactor, unverifiedFactors } from "../../../analysis/unverified";
import { factorPlace, userColumn } from "../../../workbook/sheets/factorSheet";
import { Breakable } from "../../parts/Breakable";
import { CellLink } from "../../parts/CellLink";
import { Hint, Section } from "../../parts/layout";
import { Live } from "../../parts/Live";
import { ShortList } from "../../parts/ShortList";
import type { ResultProps } from "./figureRow";

/** Ranking takes a calculation for each factor, so it waits until the other figures have been drawn. */
const DELAY_MILLISECONDS = 100;

const useStyles = makeStyles({
  factor: {
    display: "flex",
    justifyContent: "space-between",
    gap: tokens.spacingHorizontalS,
    fontSize: "13px",
  },
  effect: { flexShrink: 0, fontVariantNumeric: "tabular-nums" },
});

export function UnverifiedFactors({ blanks, result }: ResultProps): ReactNode {
  const styles = useStyles();
  const [ranking, setRanking] = useState<{ of: Result; factors: UnverifiedFactor[] }>();
  useEffect(() => {
    const rank = (): void => setRanking({ of: result, factors: unverifiedFactors(result) });
    const timer = setTimeout(rank, DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [result]);
  if (!ranking || ranking.factors.length === 0) return null;

  const column = userColumn(result.company.version);
  return (
    <Live isBehind={ranking.of !== result}>
      <Section title={`Unverified factors (${ranking.factors.length})`}>
        <Hint>
          This ACL rests on factors that were not checked against an NAIC document. Beside each is the change
          in ACL, were it a tenth higher (or 0.01, if it is nil). Choose one to confirm or correct it.
        </Hint>
        <ShortList items={ranking.factors}>
          {({ name, caption, value, effect }) => (
            <>
              <div className={styles.factor}>
                <CellLink to={blanks.found.positionOf(factorPlace(name, column))}>{caption}</CellLink>
                <span className={styles.effect}>
                  {effect.isPositive() && "+"}
                  {show(effect)}
                </span>
              </div>
              <Hint>
                <Breakable text={name} />
                &nbsp;=&nbsp;{value}
              </Hint>
            </>
          )}
        </ShortList>
      </Section>
    </Live>
  );
}
