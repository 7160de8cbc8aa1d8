import type { ReactNode } from "react";
import { LinkedText } from "./CellLink";
import { faultsOf } from "./errors";
import { Notice } from "./Notice";
import { ShortList } from "./ShortList";

/** An error in words. Each cell that it names is a link to that cell. */
export function ErrorNotice({ error, title }: { error: unknown; title?: string }): ReactNode {
  return (
    <Notice intent="error" title={title}>
      <ShortList items={faultsOf(error)}>{(fault) => <LinkedText text={fault} />}</ShortList>
    </Notice>
  );
}
