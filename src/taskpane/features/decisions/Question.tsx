import { Button } from "@fluentui/react-components";
import { type ReactNode, useRef, useState } from "react";
import { Cancelled, finishInSlices, type LongWork } from "../../../analysis/longWork";
import type { Result } from "../../../analysis/result";
import type { Spreadsheet } from "../../../workbook/spreadsheet";
import { ActionButton, ActionStatus } from "../../parts/actions/ActionStatus";
import { Row, Stack } from "../../parts/layout";
import { Live } from "../../parts/figures/Live";
import { Notice } from "../../parts/text/Notice";
import { useAction } from "../../parts/actions/useAction";
import { useWorkbook } from "../../watching/context";

export interface Asking {
  /** The blanks' result at the time of asking. */
  readonly result: Result;
  readonly spreadsheet: Spreadsheet;
  /** Does long work with a progress bar, unless the user cancels it. */
  readonly inSlices: <Answer>(work: LongWork<Answer>) => Promise<Answer>;
}

interface QuestionProps {
  button: string;
  doing: string;
  disabled?: boolean;
  /** What the user has chosen. An answer is shown only while this is as it was. */
  choices?: unknown;
  answer: (asking: Asking) => ReactNode | Promise<ReactNode>;
  /** The fields above the button. */
  children: ReactNode;
}

/** A question about the blanks' company. Its answer fades once the blanks change. */
export function Question({ button, doing, disabled, choices, answer, children }: QuestionProps): ReactNode {
  const { result, isStale } = useWorkbook();
  const action = useAction();
  const [last, setLast] = useState<{ of: Result; asked: string; view: ReactNode }>();
  const isCancelled = useRef(false);
  const asked = JSON.stringify([choices]);

  const ask = (of: Result): void => {
    setLast(undefined);
    isCancelled.current = false;
    action.run(doing, async (spreadsheet, onProgress) => {
      const watcher = { onProgress, isCancelled: () => isCancelled.current };
      try {
        const view = await answer({
          result: of,
          spreadsheet,
          inSlices: (work) => finishInSlices(work, watcher),
        });
        setLast({ of, asked, view });
        return undefined;
      } catch (error) {
        if (error instanceof Cancelled) return undefined;
        throw error;
      }
    });
  };

  const isBehind = last?.of !== result;
  return (
    <Stack>
      {children}
      <ActionButton
        action={action}
        disabled={disabled === true || isStale || !result}
        onClick={() => result && ask(result)}
      >
        {button}
      </ActionButton>
      <ActionStatus action={action} />
      {action.state.kind === "running" && (
        <Row>
          <Button onClick={() => (isCancelled.current = true)}>Cancel</Button>
        </Row>
      )}
      {last?.asked === asked && (
        <>
          {isBehind && (
            <Notice intent="info">{`The blanks have changed since. Choose “${button}” again.`}</Notice>
          )}
          <Live isBehind={isBehind}>{last.view}</Live>
        </>
      )}
    </Stack>
  );
}
