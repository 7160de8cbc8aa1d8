import { Accordion, AccordionHeader, AccordionItem, AccordionPanel } from "@fluentui/react-components";
import type { ReactNode } from "react";

interface Fold {
  readonly title: string;
  readonly count: number;
  readonly contents: ReactNode;
}

/** Long lists, each folded away under its title and count. An empty one is left out. */
export function Folds({ folds }: { folds: readonly Fold[] }): ReactNode {
  return (
    <Accordion multiple collapsible>
      {folds
        .filter(({ count }) => count > 0)
        .map(({ title, count, contents }) => (
          <AccordionItem key={title} value={title}>
            <AccordionHeader size="small" button={{ style: { paddingLeft: 0 } }}>
              {`${title} (${count})`}
            </AccordionHeader>
            <AccordionPanel style={{ margin: 0 }}>{contents}</AccordionPanel>
          </AccordionItem>
        ))}
    </Accordion>
  );
}
