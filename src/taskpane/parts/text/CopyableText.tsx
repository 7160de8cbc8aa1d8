import { Field, Textarea } from "@fluentui/react-components";
import type { ReactNode } from "react";

/** Text that is selected whole on focus, since Excel's pane may neither save files nor reach the clipboard. */
export function CopyableText({
  label,
  hint,
  text,
}: {
  label: string;
  hint: string;
  text: string;
}): ReactNode {
  return (
    <Field label={label} hint={hint}>
      <Textarea readOnly rows={8} resize="vertical" value={text} onFocus={({ target }) => target.select()} />
    </Field>
  );
}
