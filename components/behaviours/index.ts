export type { CloseReason } from "./close.js";
export { createControlled, type ValueProps } from "./controlled.js";
