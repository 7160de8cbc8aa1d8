import { Button, type ButtonProps, Field, ProgressBar } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useWorkbook } from "../watching/context";
import { ErrorNotice } from "./ErrorNotice";
import { Notice } from "./Notice";
import type { Action } from "./useAction";

export function ActionStatus({ action: { state } }: { action: Action }): ReactNode {
  switch (state.kind) {
    case "idle":
      return null;
    case "running":
      return (
        <Field role="status" hint={`${state.doing}…`}>
          <ProgressBar thickness="large" value={state.progress} aria-label={state.doing} />
        </Field>
      );
    case "done":
      return <Notice intent="success">{state.message}</Notice>;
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
