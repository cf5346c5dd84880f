import { splitProps } from "solid-js";
import type { CommonProps } from "../../src/index.js";
import { mayHave } from "./may-have.js";

const CONTENT_PROPS = ["direction", "gap", "padding", "align", "justify", "onScroll"] as const;

/** For a component with chrome around its content: the props that are about the content, and the rest. */
export const splitContentProps = (
  props: CommonProps,
): readonly [content: object | undefined, rest: object] =>
  mayHave(props, ...CONTENT_PROPS) ? splitProps(props, CONTENT_PROPS) : [undefined, props];
