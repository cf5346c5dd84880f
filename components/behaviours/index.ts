export type { CloseReason, CloseProps } from "./close.js";
export { createControlled, type ValueProps } from "./controlled.js";
