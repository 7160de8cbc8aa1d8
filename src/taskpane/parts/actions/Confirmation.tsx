import { Body1Strong, Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { Row, Stack } from "../layout";

const useStyles = makeStyles({
  box: {
    padding: tokens.spacingHorizontalM,
    border: `1px solid ${tokens.colorBrandStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    boxShadow: tokens.shadow4,
    outlineStyle: "none",
  },
});

interface ConfirmationProps {
  question: string;
  /** The verb on the button that goes ahead. */
  confirm: string;
  onConfirm: () => void;
  /** Called on either answer, and on Escape. */
  onClose: () => void;
  children: ReactNode;
}

/** Asks in the page, since office.js forbids `confirm`. It takes the keyboard's focus, and gives it back. */
export function Confirmation({
  question,
  confirm,
  onConfirm,
  onClose,
  children,
}: ConfirmationProps): ReactNode {
  const styles = useStyles();
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    box.current?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  const goAhead = (): void => {
    onClose();
    onConfirm();
  };
  return (
    <div
      ref={box}
      role="alertdialog"
      aria-labelledby={id}
      tabIndex={-1}
      className={styles.box}
      onKeyDown={(event) => {
        if (event.key === "Escape") onClose();
      }}
    >
      <Stack tight>
        <Body1Strong id={id}>{question}</Body1Strong>
        {children}
        <Row>
          <Button appearance="primary" onClick={goAhead}>
            {confirm}
          </Button>
          <Button onClick={onClose}>Cancel</Button>
        </Row>
      </Stack>
    </div>
  );
}
