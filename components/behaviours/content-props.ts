import { splitProps } from "solid-js";
import type { CommonProps } from "../../src/index.js";

const CONTENT_PROPS = ["direction", "gap", "padding", "align", "justify", "onScroll"] as const;

/** For a component with chrome around its content: the props that are about the content, and the rest. */
export const splitContentProps = <Props extends CommonProps>(props: Props) =>
  splitProps(props, CONTENT_PROPS);
