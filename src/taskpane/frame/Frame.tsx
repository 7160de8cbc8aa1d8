import {
  FluentProvider,
  makeStaticStyles,
  makeStyles,
  tokens,
  webLightTheme,
} from "@fluentui/react-components";
import type { ReactNode } from "react";

const usePageStyles = makeStaticStyles({ body: { margin: 0 } });

const useStyles = makeStyles({
  frame: { height: "100vh", display: "flex", flexDirection: "column", overflowWrap: "break-word" },
  header: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  main: { flexGrow: 1, overflowY: "auto", padding: tokens.spacingHorizontalM },
});

export function Frame({ header, children }: { header?: ReactNode; children: ReactNode }): ReactNode {
  usePageStyles();
  const styles = useStyles();
  return (
    <FluentProvider theme={webLightTheme}>
      <div className={styles.frame}>
        {header && <header className={styles.header}>{header}</header>}
        <main className={styles.main}>{children}</main>
      </div>
    </FluentProvider>
  );
}
