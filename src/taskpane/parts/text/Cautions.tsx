import type { ReactNode } from "react";
import { LinkedText } from "./CellLink";
import { Notice } from "./Notice";
import { ShortList } from "./ShortList";

/** Warnings in one notice, or nothing if there are none. */
export function Cautions({ title, texts }: { title?: string; texts: readonly string[] }): ReactNode {
  if (texts.length === 0) return null;
  return (
    <Notice intent="warning" title={title}>
      <ShortList items={texts} shown={3}>
        {(text) => <LinkedText text={text} />}
      </ShortList>
    </Notice>
  );
}
