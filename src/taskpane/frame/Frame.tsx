import {
  FluentProvider,
  makeStaticStyles,
  makeStyles,
  tokens,
  webLightTheme,
} from "@fluentui/react-components";
import { type ReactNode, useLayoutEffect, useRef } from "react";

const usePageStyles = makeStaticStyles({ body: { margin: 0 } });

const useStyles = makeStyles({
  frame: { height: "100vh", display: "flex", flexDirection: "column", overflowWrap: "break-word" },
  header: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  main: { flexGrow: 1, overflowY: "auto", padding: tokens.spacingHorizontalM },
});

interface FrameProps {
  header?: ReactNode;
  /** Names what is on show. Another page starts at its top. */
  page?: string;
  children: ReactNode;
}

export function Frame({ header, page, children }: FrameProps): ReactNode {
  usePageStyles();
  const styles = useStyles();
  const main = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    main.current?.scrollTo(0, 0);
  }, [page]);
  return (
    <FluentProvider theme={webLightTheme}>
      <div className={styles.frame}>
        {header && <header className={styles.header}>{header}</header>}
        <main ref={main} className={styles.main}>
          {children}
        </main>
      </div>
    </FluentProvider>
  );
}
