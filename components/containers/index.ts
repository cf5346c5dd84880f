export { PlainPane, type PlainPaneProps } from "./plain-pane.js";
export { TabPane, type TabPaneProps } from "./tab-pane.js";
export { Tabs, type TabsProps } from "./tabs.js";
export { Column, Row, type ColumnProps, type RowProps } from "./stacks.js";
