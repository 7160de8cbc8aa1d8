import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Hint } from "../layout";
import { Breakable } from "./Breakable";

const useStyles = makeStyles({
  formula: {
    display: "block",
    padding: tokens.spacingVerticalXS,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
  },
});

export function FormulaText({ caption, formula }: { caption?: string; formula: string }): ReactNode {
  const styles = useStyles();
  return (
    <div>
      {caption !== undefined && <Hint>{caption}</Hint>}
      <code className={styles.formula}>
        <Breakable text={formula} />
      </code>
    </div>
  );
}
