import { Fragment, type ReactNode } from "react";

/** Text whose long keys and formulas may wrap at their dots and commas, rather than in the middle of a word. */
export function Breakable({ text }: { text: string }): ReactNode {
  return text.split(/(?=[.,][a-z"'])/).map((piece, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {piece}
    </Fragment>
  ));
}
