// The entry `solid-responder/collections`. A name that is exported here can never be taken back.
export type { Cursor } from "./base-map.js";
export { FlatHashMap } from "./flat-hash-map.js";
export type { LinkedCursor } from "./linked-cursor.js";
export { LinkedHashMap } from "./linked-hash-map.js";
export { Stack } from "./stack.js";
