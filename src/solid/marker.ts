import { createRoot, getOwner, type JSX } from "solid-js";
import { JsxNode } from "./jsx-node.js";
import { asElement } from "./primitive.js";
import { onEnd } from "./reactivity.js";
import { useScope, type Scope } from "./scope.js";

/**
 * An element that shows nothing, and runs `whilePlaced` for as long as it stands in a responder. Being created is
 * not enough: Suspense creates what it does not show, and `children()` creates it before its parent exists.
 */
export function createMarker(component: string, whilePlaced: (scope: Scope) => void): JSX.Element {
  useScope(`<${component}>`);
  const node = new JsxNode("marker");
  const owner = getOwner();
  let leave: (() => void) | undefined;
  node.onPlace = (scope) => {
    leave?.();
    leave = undefined;
    if (!scope) return;
    createRoot((dispose) => {
      leave = dispose;
      whilePlaced(scope);
    }, owner);
  };
  onEnd(() => leave?.());
  return asElement(node);
}
