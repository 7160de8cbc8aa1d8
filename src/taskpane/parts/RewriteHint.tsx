import type { ReactNode } from "react";
import type { Blanks } from "../../workbook/read";
import { Breakable } from "./Breakable";
import { Hint } from "./layout";
import { Notice } from "./Notice";

/** What the user must know before any action that loads a version into the blanks. */
export function RewriteHint({ blanks }: { blanks: Blanks }): ReactNode {
  const typedOver = blanks.typedOverFactors();
  return (
    <>
      {typedOver.length > 0 && (
        <Notice intent="warning" title="Factors that you typed over will be reset">
          <span>
            <Breakable text={typedOver.join(", ")} />. To keep a value, first enter it in the column for your
            own.
          </span>
        </Notice>
      )}
      <Hint>Your inputs are kept. Any formula of the blanks that was typed over is restored.</Hint>
    </>
  );
}
