// The package's entry. A name that is exported here can never be taken back.
export {
  Application,
  createResponderRef,
  createTimer,
  Handler,
  Label,
  Layer,
  lightTheme,
  mount,
  Responder,
  Screen,
  Softkey,
  SoftkeyBar,
  Tracer,
  useApplication,
  useLocale,
  useResponder,
  useTheme,
} from "../src/index.js";
export type {
  AppletError,
  ApplicationProps,
  ApplicationRef,
  AppliedTheme,
  CommonProps,
  ContentSize,
  Direction,
  Drawable,
  EventHandler,
  EventMap,
  EventType,
  Graphics,
  HandlerProps,
  HandlerRule,
  Key,
  KeyEvent,
  Keymap,
  KeyTable,
  LabelProps,
  LayerProps,
  Locale,
  MountOptions,
  Rect,
  ResponderEvent,
  ResponderProps,
  ResponderRef,
  ScreenProps,
  ScreenRef,
  ScrollState,
  SoftkeyBarProps,
  SoftkeyProps,
  Spacing,
  Theme,
  Timer,
  TracerProps,
  TracerRule,
} from "../src/index.js";

export type { CloseReason } from "./behaviours/close.js";
export { Button, type ButtonProps } from "./controls/button.js";
export { MessageDialog, type MessageDialogProps } from "./dialogs/message-dialog.js";
export { Icon, type IconProps, type IconSource } from "./icons/icon.js";
export { Column, Row, type StackProps } from "./layout/stacks.js";
export { MenuItem, type MenuItemProps } from "./menus/menu-item.js";
export { TextMenu, type TextMenuProps } from "./menus/text-menu.js";
export { FrameWindow, PlainWindow, TitleWindow, type WindowProps } from "./windows/windows.js";
