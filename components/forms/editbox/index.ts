export type { Alphabet } from "./alphabets.js";
export type { EditboxProps } from "./editbox-props.js";
export { Editbox } from "./editbox.js";
export type { EditboxType } from "./modes.js";
