import type { ReactNode } from "react";
import { Hint } from "./layout";

/** What the user must know before any action that loads a version into the blanks. */
export function RewriteHint(): ReactNode {
  return (
    <Hint>
      Your inputs are kept. Any of the blanks’ own formulas or factors that were typed over are put back as
      they should be.
    </Hint>
  );
}
