export { GridMenu, type GridMenuProps } from "./grid-menu.js";
export { MenuItem, type MenuItemProps } from "./menu-item.js";
export { FrameMenu, PlainMenu, TitleMenu, type PopupMenuProps } from "./popup-menus.js";
export { Submenu, type SubmenuProps } from "./submenu.js";
export { TextMenu, type TextMenuProps } from "./text-menu.js";
export type { ItemLookProps } from "./item.js";
