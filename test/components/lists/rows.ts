import { childrenOf } from "../../../src/engine/tree/responder.js";
import { rectWithin } from "../../../src/engine/tree/regions.js";

export const range = (count) => Array.from({ length: count }, (_, index) => index);
export const names = (count) => range(count).map((index) => `Item ${index}`);
export const times = (count, key) => range(count).map(() => key);
export const focusedText = () => document.activeElement.textContent;

export const descendants = (responder) => [responder, ...childrenOf(responder).flatMap(descendants)];

/** The height of a list's view, and its rows with their tops measured from the view's. */
export function viewOf({ application }) {
  const viewport = descendants(application.tree.root).find((each) => each.windowing);
  const rows = childrenOf(viewport)
    .filter((each) => each.props.focusable)
    .map((row) => ({
      text: descendants(row)
        .map((each) => each.content?.text ?? "")
        .join(""),
      top: rectWithin(row, viewport).y,
      height: row.bounds.height,
      current: row.props.aria.selected,
    }));
  return { height: viewport.bounds.height, rows, current: rows.find((row) => row.current) };
}
