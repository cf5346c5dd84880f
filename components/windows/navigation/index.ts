export { Navigator, useNavigator, type NavigatorProps, type NavigatorRef, type Page } from "./navigator.js";
export {
  useDialogs,
  type AlertOptions,
  type ConfirmOptions,
  type Dialogs,
  type PromptOptions,
} from "./use-dialogs.js";
