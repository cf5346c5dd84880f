import { createRoot, getOwner, onCleanup, type JSX } from "solid-js";
import { removeChild } from "../tree/structure.js";
import { JsxNode } from "./jsx-node.js";
import { fillNode } from "./primitive.js";
import { useScope } from "./scope.js";

/**
 * Returns a function that shows layers with the caller's context, until they call `close`. They outlive the
 * caller, since a menu that asks a question is gone before the answer comes.
 */
export function useDetachedLayers(user: string): (render: (close: () => void) => JSX.Element) => void {
  const scope = useScope(user);
  const { application, detached, rootHandle } = scope.stage;
  const { root } = application.tree;
  const owner = getOwner();
  return (render) =>
    application.batch(() =>
      createRoot((dispose) => {
        const node = new JsxNode("box", root);
        detached.add(dispose);
        onCleanup(() => detached.delete(dispose));
        const close = () =>
          application.batch(() => {
            dispose();
            for (let child = node.firstChild; child; child = child.next)
              if (child.responder) removeChild(child.responder);
          });
        fillNode(node, { ...scope, responder: root, ref: rootHandle, inLabel: false }, () => render(close));
      }, owner),
    );
}
