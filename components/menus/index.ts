export { MenuItem, type MenuItemProps } from "./menu-item.js";
export { TextMenu, type TextMenuProps } from "./text-menu.js";
