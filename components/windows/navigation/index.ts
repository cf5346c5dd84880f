export { useNavigator, type NavigatorRef, type Page, type PageTarget, type Routes } from "./navigator-ref.js";
export { Navigator, type NavigatorProps } from "./navigator.js";
export {
  useDialogs,
  type AlertOptions,
  type ConfirmOptions,
  type Dialogs,
  type PromptOptions,
} from "./use-dialogs.js";
