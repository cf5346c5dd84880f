import { createRenderEffect, untrack, type JSX } from "solid-js";
import { JsxNode } from "./jsx-node.js";
import { createMarquee } from "./marquee.js";
import { asElement, createPrimitive } from "./primitive.js";
import { markText, renderer } from "./renderer.js";
import type { BoxStyle, CommonProps, ResponderProps } from "./responder-props.js";
import { enterScope, useScope, type Scope } from "./scope.js";
import { inheritTextStyle, resolveTextStyle, type TextStyle } from "./text-style.js";

export interface LabelProps
  extends CommonProps, BoxStyle, TextStyle, Pick<ResponderProps, "role" | "aria" | "part"> {
  /** The most lines to show; the last then ends in an ellipsis. Default: all. */
  lines?: number;
  /** Keeps the text on one line, and slides it to and fro if it is too long. Default: false. */
  marquee?: boolean;
  /** Text, and Labels, which become spans of it in their own style. */
  children?: JSX.Element;
}

/** Text that wraps. Inside another Label it is a span, and only its text style and `hidden` count. */
export function Label(props: LabelProps): JSX.Element {
  const scope = useScope("<Label>");
  return untrack(() => (scope.inLabel ? createSpan(scope, props) : createBlock(scope, props)));
}

function createBlock(scope: Scope, props: LabelProps): JSX.Element {
  return createPrimitive(scope, "Label", props, {
    kind: "label",
    lines() {
      const { lines } = props;
      if (lines !== undefined && !(lines >= 1))
        throw new Error(`<Label> got lines={${lines}}. Give 1 or more.`);
      return props.marquee ? 1 : lines;
    },
    setUp(responder, handle) {
      if ("marquee" in props) createMarquee(responder, () => (props.marquee ? handle.textOverflow : 0));
    },
  });
}

function createSpan(outer: Scope, props: LabelProps): JSX.Element {
  const node = new JsxNode("span");
  const scope = { ...outer, textStyle: inheritTextStyle(outer.textStyle, props, "Label") };
  createRenderEffect(() => {
    node.style = props.hidden ? undefined : resolveTextStyle(scope.textStyle(), scope.theme());
    markText(node);
  });
  renderer.insert(node, () => {
    enterScope(scope);
    return props.children;
  });
  return asElement(node);
}
