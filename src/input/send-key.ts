import type { Key } from "../engine/events/keys.js";
import type { Application } from "../engine/runtime/application.js";
import { BACK_KEY } from "../engine/runtime/back-key.js";
import { frontLayer } from "../engine/tree/layer-order.js";
import { componentOf, type Responder } from "../engine/tree/responder.js";

/** The `hostKey` of a key that stands for a tap on the screen, or for a turn of an encoder. */
const ON_SCREEN = "OnScreen";

/**
 * Sends the events of a tapped key to a responder and on by the tracers. The key has no default, and what is around
 * that responder hears nothing. Returns whether it was handled.
 */
export function sendKey(to: Responder, key: Key, hostKey = ON_SCREEN, skipped?: Responder): boolean {
  const { dispatcher } = to.tree.stage.application;
  const layer = frontLayer(to.tree);
  return (["key-press", "key", "key-tap", "key-release"] as const)
    .map((type) => dispatcher.distribute(to, { type, key, repeat: false, hostKey }, layer, skipped))
    .some((outcome, index) => index < 2 && outcome !== "unhandled");
}

/** Whether it is typed into, so that clear would delete in it. */
export const isField = ({ props }: Responder): boolean => Boolean(props.textInput ?? props.takesDigits);

/** The component of the field that has focus, if one has. */
export const focusedField = ({ tree: { focusTarget } }: Application): Responder | undefined =>
  focusTarget && isField(focusTarget) ? componentOf(focusTarget) : undefined;

/** Does what clear does, but deletes no text and never ends the applet. */
export const goBack = (application: Application): boolean =>
  sendKey(application.tree.root, "clear", BACK_KEY, focusedField(application));
