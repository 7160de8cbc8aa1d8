import {
  makeStyles,
  Menu,
  MenuButton,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  mergeClasses,
  Tab,
  TabList,
  tokens,
} from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Feature } from "./feature";

/** As many as fit beside the menu at 320 pixels. */
const TABS = 3;

const useStyles = makeStyles({
  bar: { display: "flex", alignItems: "stretch", padding: `0 ${tokens.spacingHorizontalXXS}` },
  tab: { paddingLeft: tokens.spacingHorizontalS, paddingRight: tokens.spacingHorizontalS },
  more: { minWidth: 0, padding: `0 ${tokens.spacingHorizontalS}`, fontWeight: tokens.fontWeightRegular },
  chosen: {
    fontWeight: tokens.fontWeightSemibold,
    borderRadius: 0,
    boxShadow: `inset 0 -3px ${tokens.colorCompoundBrandStroke}`,
  },
});

interface NavigationProps {
  features: readonly Feature[];
  current: Feature;
  onChoose: (feature: Feature) => void;
}

export function Navigation({ features, current, onChoose }: NavigationProps): ReactNode {
  const styles = useStyles();
  const inMenu = features.slice(TABS);
  return (
    <nav className={styles.bar}>
      <TabList selectedValue={current.title}>
        {features.slice(0, TABS).map((feature) => (
          <Tab
            key={feature.title}
            className={styles.tab}
            value={feature.title}
            onClick={() => onChoose(feature)}
          >
            {feature.title}
          </Tab>
        ))}
      </TabList>
      <Menu positioning={{ position: "below", align: "end", autoSize: "height" }}>
        <MenuTrigger disableButtonEnhancement>
          <MenuButton
            appearance="transparent"
            className={mergeClasses(styles.more, inMenu.includes(current) && styles.chosen)}
          >
            More
          </MenuButton>
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            {inMenu.map((feature) => (
              <MenuItem key={feature.title} subText={feature.summary} onClick={() => onChoose(feature)}>
                {feature.title}
              </MenuItem>
            ))}
          </MenuList>
        </MenuPopover>
      </Menu>
    </nav>
  );
}
