import { Button, type ButtonProps, Field, ProgressBar } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef } from "react";
import { useWorkbook } from "../../watching/context";
import { ErrorNotice } from "../text/ErrorNotice";
import { Notice } from "../text/Notice";
import { Row, Stack } from "../layout";
import type { Action } from "./useAction";

/** Scrolls itself into view, since it stands under a button that may be at the foot of the pane. */
export function ActionStatus({ action }: { action: Action }): ReactNode {
  const { kind } = action.state;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.scrollIntoView({ block: "nearest" });
  }, [kind]);
  return kind !== "idle" && <div ref={box}>{viewOf(action)}</div>;
}

function viewOf(action: Action): ReactNode {
  const { state } = action;
  switch (state.kind) {
    case "idle":
      return null;
    case "running":
      return (
        <Stack tight>
          <Field role="status" hint={`${state.doing}…`}>
            <ProgressBar thickness="large" value={state.progress} aria-label={state.doing} />
          </Field>
          {state.progress !== undefined && (
            <Row>
              <Button onClick={() => action.cancel()}>Stop</Button>
            </Row>
          )}
        </Stack>
      );
    case "done":
      return <Notice intent="success">{state.message}</Notice>;
    case "cancelled":
      return <Notice intent="info">It was stopped before it finished.</Notice>;
    case "failed":
      return <ErrorNotice error={state.error} />;
  }
}

interface ActionButtonProps {
  action: Action;
  appearance?: ButtonProps["appearance"];
  disabled?: boolean;
  onClick: () => void;
  children: ReactNode;
}

/** Cannot be pressed while its action runs or the workbook is being changed, and keeps the keyboard's focus meanwhile. */
export function ActionButton({ action, disabled = false, ...button }: ActionButtonProps): ReactNode {
  const { isBusy } = useWorkbook();
  const isOff = disabled || isBusy || action.state.kind === "running";
  return <Button appearance="primary" disabledFocusable={isOff} {...button} />;
}
