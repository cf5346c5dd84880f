import { onCleanup, type JSX } from "solid-js";
import type { Cancel } from "../engine/runtime/host.js";
import { Marker, type Responder } from "../engine/tree/responder.js";
import { asElement } from "./children.js";
import { useOuter } from "./contexts.js";
import { follow } from "./internals.js";

/**
 * An element that shows nothing, and acts for as long as it stands in a responder. Being created is not enough:
 * Suspense creates what it does not show, and `children()` creates it before its parent exists. `read` reads its
 * props, and returns the function that puts them into effect.
 */
export function createMarker(
  component: string,
  read: () => (outer: Responder) => Cancel | undefined,
): JSX.Element {
  useOuter(`<${component}>`);
  let act: ReturnType<typeof read> | undefined;
  let undo: Cancel | undefined;
  function renew(): void {
    undo?.();
    undo = undefined;
    if (marker.outer) undo = act?.(marker.outer);
  }
  const marker = new Marker(renew);
  follow(() => {
    act = read();
    onCleanup(() => {
      act = undefined;
      renew();
    });
    renew();
  });
  return asElement(marker);
}
