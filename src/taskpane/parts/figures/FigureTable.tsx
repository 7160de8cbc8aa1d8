import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Hint } from "../layout";
import { Breakable } from "../text/Breakable";

const useStyles = makeStyles({
  scroller: { overflowX: "auto" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: "13px",
    lineHeight: "18px",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": { padding: "5px 0", verticalAlign: "top", overflowWrap: "normal" },
    "& tr": { borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
    "& th": { textAlign: "left", fontWeight: "inherit" },
    "& td, & thead th + th": { textAlign: "right", paddingLeft: tokens.spacingHorizontalS },
    "& thead": { color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200 },
  },
  total: { fontWeight: tokens.fontWeightSemibold },
});

export interface FigureRow {
  readonly caption: ReactNode;
  /** Under the caption, in small type. */
  readonly remark?: string;
  readonly figures: readonly ReactNode[];
  readonly isTotal?: boolean;
}

interface FigureTableProps {
  /** What a screen reader calls the table. */
  label: string;
  /** The first stands over the captions. */
  headings?: readonly string[];
  rows: readonly FigureRow[];
}

/** Captions with figures beside them. If it is wider than the pane, it scrolls by itself. */
export function FigureTable({ label, headings, rows }: FigureTableProps): ReactNode {
  const styles = useStyles();
  const mayScroll = rows.some((row) => row.figures.length > 2);
  return (
    <div className={styles.scroller} tabIndex={mayScroll ? 0 : undefined}>
      <table className={styles.table} aria-label={label}>
        {headings && (
          <thead>
            <tr>
              {headings.map((heading, index) => (
                <th key={index} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map(({ caption, remark, figures, isTotal }, index) => (
            <tr key={index} className={isTotal ? styles.total : undefined}>
              <th scope="row">
                {caption}{" "}
                {remark !== undefined && (
                  <Hint>
                    <Breakable text={remark} />
                  </Hint>
                )}
              </th>
              {figures.map((figure, column) => (
                <td key={column}>{figure}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
