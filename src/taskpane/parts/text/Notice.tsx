import {
  makeStyles,
  MessageBar,
  MessageBarBody,
  type MessageBarIntent,
  tokens,
} from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  bar: { paddingBottom: 0 },
  body: { minWidth: 0, display: "flex", flexDirection: "column", gap: tokens.spacingVerticalXS },
});

interface NoticeProps {
  intent: MessageBarIntent;
  title?: string;
  children?: ReactNode;
}

export function Notice({ intent, title, children }: NoticeProps): ReactNode {
  const styles = useStyles();
  return (
    <MessageBar
      className={styles.bar}
      intent={intent}
      layout="multiline"
      role={intent === "error" ? "alert" : "status"}
    >
      <MessageBarBody className={styles.body}>
        {title !== undefined && <strong>{title}</strong>}
        {children}
      </MessageBarBody>
    </MessageBar>
  );
}
