import { expect } from "vitest";
import { canHoldFocus, edgeTarget } from "../../../src/engine/focus/targets.js";
import { frontLayer } from "../../../src/engine/tree/layer-order.js";

/** What the monkey's own faults make an applet say. A page may fail with these, since it offers to try again. */
const CAUSED_FAILURE = /Storage is|cannot be reached|no network|did not answer|answered 503|a web page/i;
const STORAGE_COMPLAINT = /damaged|wrong value|have a problem|not kept|cannot open|Storage is/i;

export function checkFocus({ application, handle }) {
  const { tree, focus } = application;
  const layer = frontLayer(tree);
  const target = focus.path.at(-1);
  const isPlaced = !edgeTarget(layer, false) || (target.visible && target.enabled && canHoldFocus(target));
  if (focus.path[1] !== layer || !isPlaced) throw new Error("Focus is not on a control of the front layer.");
  if (!handle.element.contains(document.activeElement)) throw new Error("The Screen has lost the keyboard.");
}

const hasFailedPage = ({ application }) =>
  application.focus.path.at(-1).parent?.firstChild?.component === "PageFailure";

export function checkPage(applet) {
  if (hasFailedPage(applet) && !CAUSED_FAILURE.test(applet.handle.element.textContent))
    throw new Error("A page has failed.");
}

export function checkPicture(applet) {
  if (!applet.pixels().equals(applet.freshPixels()))
    throw new Error("The picture differs from a full repaint.");
}

/** For an applet that has just started with a good storage and network. */
export function checkStart(applet) {
  expect(hasFailedPage(applet), "a page has failed").toBe(false);
  expect(applet.handle.element.textContent).not.toMatch(STORAGE_COMPLAINT);
}
