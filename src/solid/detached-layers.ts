import { createRoot, getOwner, onCleanup, type JSX } from "solid-js";
import { setItems } from "../engine/tree/items.js";
import { Responder } from "../engine/tree/responder.js";
import { insertChildren } from "./children.js";
import { useOuter } from "./contexts.js";

/** Shows layers until they call `close`. */
export type ShowLayer = (render: (close: () => void) => JSX.Element) => void;

/**
 * Returns a function that shows layers with the caller's context. They outlive the caller, since a menu that asks
 * a question is gone before the answer comes.
 */
export function useDetachedLayers(): ShowLayer {
  const { tree } = useOuter("useDialogs()");
  const { application, detached } = tree.stage;
  const owner = getOwner();
  return (render) =>
    application.batch(() =>
      createRoot((dispose) => {
        // It stands in for the JSX around the layers, and is in no layer itself.
        const holder = new Responder(tree, "Screen", true);
        holder.outer = tree.root;
        holder.attached = holder.visible = true;
        detached.add(dispose);
        onCleanup(() => detached.delete(dispose));
        const close = () =>
          application.batch(() => {
            dispose();
            setItems(holder, []);
          });
        insertChildren(holder, () => render(close));
      }, owner),
    );
}
