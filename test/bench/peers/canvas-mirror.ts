import { ROWS, titleAfter } from "../applets/scene.js";
import { runOnCanvas } from "./canvas-scene.js";
import { ROWS_SHOWN } from "./look.js";

function add(parent, tag, attributes = {}) {
  const element = parent.appendChild(document.createElement(tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.style.outline = "none";
  return element;
}

const style =
  "position:absolute;top:0;width:1px;height:1px;overflow:hidden;clip:rect(0 0 0 0);contain:strict";
const mirror = add(document.body, "div", { role: "application", style });
const title = add(mirror, "div");
const list = add(mirror, "div", { role: "listbox" });
const rows = new Map();
let dialog;

function showRows({ first, index }) {
  for (const [at, row] of rows) {
    if (at >= first && at < first + ROWS_SHOWN) continue;
    row.remove();
    rows.delete(at);
  }
  for (let at = first + ROWS_SHOWN - 1; at >= first; at--) {
    if (rows.has(at)) continue;
    const row = add(list, "div", {
      role: "option",
      tabindex: -1,
      "aria-posinset": at + 1,
      "aria-setsize": ROWS.length,
    });
    row.textContent = ROWS[at];
    if (rows.has(at + 1)) list.insertBefore(row, rows.get(at + 1));
    rows.set(at, row);
  }
  return rows.get(index);
}

runOnCanvas((state) => {
  if (title.textContent !== titleAfter(state.presses)) title.textContent = titleAfter(state.presses);
  let target = showRows(state);
  dialog?.remove();
  if (state.open) {
    dialog = add(mirror, "div", { role: "alertdialog" });
    dialog.textContent = ROWS[state.index];
    target = add(dialog, "button");
    target.textContent = "OK";
  }
  if (target !== document.activeElement) target.focus({ preventScroll: true });
});
