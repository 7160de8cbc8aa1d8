import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";

const useStyles = makeStyles({
  list: {
    listStyleType: "none",
    margin: 0,
    padding: 0,
    "& > li + li": {
      marginTop: tokens.spacingVerticalS,
      paddingTop: tokens.spacingVerticalS,
      borderTop: `1px solid ${tokens.colorNeutralStrokeAlpha}`,
    },
  },
  more: { alignSelf: "flex-start" },
});

interface ShortListProps<Item> {
  items: readonly Item[];
  shown?: number;
  children: (item: Item) => ReactNode;
}

/** A list that shows its first few items, and the rest on request. */
export function ShortList<Item>({ items, shown = 5, children }: ShortListProps<Item>): ReactNode {
  const styles = useStyles();
  const [isWhole, setIsWhole] = useState(false);
  return (
    <>
      <ul className={styles.list}>
        {(isWhole ? items : items.slice(0, shown)).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      {items.length > shown && (
        <Link className={styles.more} aria-expanded={isWhole} onClick={() => setIsWhole(!isWhole)}>
          {isWhole ? "Show fewer" : `Show all ${items.length}`}
        </Link>
      )}
    </>
  );
}
