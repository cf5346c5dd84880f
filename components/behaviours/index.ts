export type { CloseReason, CloseProps } from "./close.js";
export { createControlled, type ValueProps } from "./controlled.js";
export { createField, type FieldOptions, type FieldProps, type FieldState } from "./field.js";
export type { FormValues } from "./form-context.js";
