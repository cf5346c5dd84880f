import type { JSX } from "solid-js";
import { Responder, type ResponderProps } from "../../src/index.js";

export type StackProps = Omit<ResponderProps, "direction">;

/** Lays its children out side by side, from the start of the text direction. */
export function Row(props: StackProps): JSX.Element {
  return <Responder component="Row" {...props} direction="row" />;
}

/** Lays its children out from top to bottom. */
export function Column(props: StackProps): JSX.Element {
  return <Responder component="Column" {...props} direction="column" />;
}
