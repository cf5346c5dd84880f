export type { DialogProps } from "./dialog-frame.js";
export { FrameDialog, PlainDialog, TitleDialog } from "./dialogs.js";
export { MessageDialog, type MessageDialogProps } from "./message-dialog.js";
export { MultiDialog, type MultiDialogProps } from "./multi-dialog.js";
export { Toast, type ToastProps } from "./toast.js";
export type { AlertProps } from "./alert.js";
export type { DialogIcon } from "./status-icon.js";
