export { Button, type ButtonProps } from "./button.js";
export * from "./dates/index.js";
export * from "./editbox/index.js";
export * from "./ranges/index.js";
export * from "./toggles/index.js";
export { Link, type LinkProps } from "./link.js";
export { PinField, type PinFieldProps } from "./pin/pin-field.js";
