/* eslint solid/reactivity: ["warn", { customReactiveFunctions: ["element", "button", "listen", "hint"] }] -- they track the functions that they get */
import {
  createEffect,
  createMemo,
  createRenderEffect,
  createSignal,
  createUniqueId,
  type Accessor,
} from "solid-js";
import { listen } from "../../hosts/dom/listen.js";
import { rectWithin } from "../../engine/tree/regions.js";
import type { Responder } from "../../engine/tree/responder.js";
import { button } from "../button.js";
import { element } from "../element.js";
import { nameTag, nameText } from "./responder-name.js";
import type { InspectorContext } from "./context.js";
import { treeRows, type TreeRow } from "./tree-rows.js";
import { hint, viewLayout } from "./view-layout.js";

const signatureOf = (rows: readonly TreeRow[]) =>
  JSON.stringify(rows.map((row) => ({ ...row, responder: row.responder?.id })));

function rowNode(row: TreeRow, id: string): HTMLElement {
  return element(
    "div",
    {
      class: "srs-row",
      role: "treeitem",
      id,
      style: `--srs-level: ${row.level - 1}`,
      "aria-level": row.level,
      "aria-expanded": row.expanded === undefined ? undefined : String(row.expanded),
      "data-path": row.onFocusPath,
      "data-focused": row.states.includes("focused"),
    },
    element("span", { class: "srs-twisty" }),
    nameTag(row.name),
    ...row.states.flatMap((state) => [
      " ",
      element("span", { class: "srs-tag", "data-state": state }, state),
    ]),
  );
}

function detailsOf(responder: Responder): string {
  const { x, y, width, height } = rectWithin(responder);
  const { role } = responder.props;
  return `${role ? `${role} · ` : ""}${width}×${height} at ${x}, ${y}`;
}

/** Scrolls a row into view. `scrollIntoView` would scroll the page too. */
function reveal(list: HTMLElement, row: Element | null | undefined): void {
  if (!(row instanceof HTMLElement)) return;
  const lowest = row.offsetTop + row.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(row.offsetTop, Math.max(list.scrollTop, lowest));
}

/** The live responder tree. The row under the pointer or the keyboard is outlined on the screen. */
export function treeView({ run, monitor, overlay }: InspectorContext, shown: Accessor<boolean>): HTMLElement {
  const id = createUniqueId();
  const [showsParts, setShowsParts] = createSignal(false);
  const [folded, setFolded] = createSignal(new WeakSet<Responder>(), { equals: false });
  const [hovered, setHovered] = createSignal<Responder>();
  const [chosen, setChosen] = createSignal<Responder>();
  const [hasKeyboard, setHasKeyboard] = createSignal(false);

  const rows = createMemo(
    () => {
      const application = shown() && !run.exit() && run.application();
      if (!application) return [];
      monitor.changes();
      return treeRows(application.tree.root, application.focus.path, {
        showsParts: showsParts(),
        folded: folded(),
      });
    },
    [],
    { equals: (a, b) => signatureOf(a) === signatureOf(b) },
  );
  const indexOf = (responder: Responder | undefined) =>
    rows().findIndex((row) => responder && row.responder === responder);
  const focused = createMemo(() => rows().find((row) => row.states.includes("focused"))?.responder);
  const cursor = createMemo(() => Math.max(0, indexOf(indexOf(chosen()) < 0 ? focused() : chosen())));
  const pointedAt = createMemo(() => rows()[hovered() ? indexOf(hovered()) : hasKeyboard() ? cursor() : -1]);

  const list = element("div", {
    class: "srs-scroller srs-tree",
    role: "tree",
    "aria-label": "Responders",
    tabindex: 0,
    hidden: () => rows().length === 0,
    "aria-activedescendant": () => rows().length > 0 && `${id}-${cursor()}`,
  });
  createRenderEffect(() =>
    list.replaceChildren(...rows().map((row, index) => rowNode(row, `${id}-${index}`))),
  );
  createEffect(() => {
    list.querySelector("[data-cursor]")?.removeAttribute("data-cursor");
    if (hasKeyboard() && rows().length > 0) list.children[cursor()]?.setAttribute("data-cursor", "");
  });
  const followed = createMemo(() => indexOf(hasKeyboard() ? rows()[cursor()]?.responder : focused()));
  createEffect(() => reveal(list, list.children[followed()]));
  createEffect(() => overlay.outline(pointedAt()?.responder));

  function fold(row: TreeRow | undefined): void {
    if (!row?.responder || row.expanded === undefined) return;
    if (row.expanded) folded().add(row.responder);
    else folded().delete(row.responder);
    setFolded(folded());
  }

  const rowAt = ({ target }: Event) =>
    rows()[Array.from(list.children).findIndex((row) => row.contains(target as Node))];
  listen(list, "pointerover", (event) => setHovered(rowAt(event)?.responder));
  listen(list, "pointerleave", () => setHovered(undefined));
  listen(list, "click", (event) => fold(rowAt(event)));
  listen(list, "focus", () => setHasKeyboard(true));
  listen(list, "blur", () => setHasKeyboard(false));
  listen(list, "keydown", (event) => {
    const row = rows()[cursor()];
    const above = rows()
      .slice(0, cursor())
      .filter((each) => each.responder)
      .reverse();
    const below = rows()
      .slice(cursor() + 1)
      .filter((each) => each.responder);
    const go = (to: TreeRow | undefined) => to && setChosen(to.responder);
    const action = {
      ArrowUp: () => go(above[0]),
      ArrowDown: () => go(below[0]),
      Home: () => go(above.pop()),
      End: () => go(below.pop()),
      ArrowLeft: () => (row?.expanded ? fold(row) : go(above.find((each) => row && each.level < row.level))),
      ArrowRight: () => (row?.expanded ? go(below[0]) : fold(row)),
      Enter: () => fold(row),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    setHovered(undefined);
    action();
  });

  function footnote(): string {
    const row = pointedAt();
    if (!row?.responder) return run.exit() ? "The applet has exited." : "Point at a responder to outline it.";
    monitor.changes();
    return `${nameText({ ...row.name, caption: "" })} · ${detailsOf(row.responder)}`;
  }

  return viewLayout(
    [hint(footnote), button("Inner parts", () => setShowsParts(!showsParts()), showsParts)],
    list,
  );
}
