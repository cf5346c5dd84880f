// The package's entry.
export {
  Application,
  createFrameLoop,
  createResponderRef,
  createTask,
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
  ThemeProvider,
  Tracer,
  useApplication,
  useLocale,
  useResponder,
  useTheme,
  useWords,
} from "../src/index.js";
export type {
  AppletError,
  ApplicationProps,
  ApplicationRef,
  AppliedLocale,
  AppliedTheme,
  CommonProps,
  ContentSize,
  Drawable,
  EventHandler,
  EventMap,
  EventType,
  FocusDirection,
  Graphics,
  HandlerProps,
  HandlerRule,
  Key,
  KeyEvent,
  Keymap,
  KeyTable,
  LabelProps,
  LayerProps,
  MountOptions,
  Platform,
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
  Task,
  Theme,
  ThemeProviderProps,
  Timer,
  TracerProps,
  TracerRule,
} from "../src/index.js";

export * from "./behaviours/index.js";
export * from "./browser/index.js";
export * from "./controls/index.js";
export * from "./dates/index.js";
export * from "./dialogs/index.js";
export * from "./editbox/index.js";
export * from "./icons/index.js";
export * from "./images/index.js";
export * from "./layout/index.js";
export * from "./lists/index.js";
export * from "./locales/index.js";
export * from "./menus/index.js";
export * from "./navigation/index.js";
export * from "./panes/index.js";
export * from "./ranges/index.js";
export * from "./services/index.js";
export * from "./themes/index.js";
export * from "./toggles/index.js";
export * from "./windows/index.js";
