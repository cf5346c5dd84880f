/* eslint solid/reactivity: ["warn", { customReactiveFunctions: ["element", "button", "placeholder"] }] -- they track the functions that they get */
import { createMemo, createRenderEffect, createSignal, on } from "solid-js";
import { listen } from "../../hosts/dom/listen.js";
import { KEY_EVENT_TYPES, type KeyEventType } from "../../engine/events/events.js";
import { button } from "../button.js";
import { element } from "../element.js";
import { nameTag } from "./responder-name.js";
import type { Overlay } from "./overlay.js";
import { createRouteLog, type Press, type Stop } from "./routes.js";
import type { InspectorContext } from "./context.js";
import { placeholder, viewLayout } from "./view-layout.js";

const WAYS = { down: ["↓", "Down to"], up: ["↑", "Up to"], direct: ["→", "Straight to"] } as const;
const MOST_TELLING_FIRST: readonly KeyEventType[] = [
  "key",
  "key-hold",
  "key-tap",
  "key-press",
  "key-release",
];

/** The event that did the key's work. */
const mainEventOf = ({ routes }: Press) =>
  MOST_TELLING_FIRST.find((type) => routes.get(type)?.ending) ??
  MOST_TELLING_FIRST.find((type) => routes.has(type));

function stopNode({ way, responder, name, rule, notes }: Stop, overlay: Overlay): HTMLElement {
  const [arrow, spoken] = WAYS[way];
  const node = element(
    "div",
    { class: "srs-stop", role: "listitem", "data-way": way, "data-ends": notes.some((note) => note.ends) },
    element("span", { class: "srs-way", role: "img", "aria-label": spoken }, arrow),
    " ",
    nameTag(name),
    ...(rule
      ? [" ", element("span", { class: "srs-rule" }, element("strong", {}, rule.says), ` · ${rule.whose}`)]
      : []),
    ...notes.flatMap(({ text, ends }) => [
      " ",
      element("span", { class: "srs-note", "data-ends": ends }, text),
    ]),
  );
  listen(node, "pointerenter", () => overlay.outline(responder));
  return node;
}

/** The last few keys, and the way that each of their events took through the tree. */
export function routeView({ run, monitor, overlay }: InspectorContext): HTMLElement {
  const { log, observer } = createRouteLog(run.application);
  monitor.observe(observer);
  const revision = createMemo(on(monitor.changes, () => log.revision));
  const presses = createMemo(on(revision, () => log.presses));
  const [press, setPress] = createSignal<Press>();
  const [chosenType, setChosenType] = createSignal<KeyEventType>();
  createRenderEffect(() => setPress(presses()[presses().length - 1]));
  createRenderEffect(on(press, () => setChosenType(undefined)));
  const type = createMemo(
    on([revision, press, chosenType], ([, shown, chosen]) => chosen ?? (shown && mainEventOf(shown))),
  );
  const route = () => {
    revision();
    return press()?.routes.get(type() ?? "key");
  };

  const history = element("div", { class: "srs-chips", role: "group", "aria-label": "Last keys" });
  const events = element("div", {
    class: "srs-chips srs-events",
    role: "group",
    "aria-label": "Events of the key",
  });
  const stops = element("div", {
    class: "srs-scroller",
    role: "list",
    "aria-label": "Route",
    tabindex: 0,
    hidden: () => !route()?.stops.length,
  });
  listen(stops, "pointerleave", () => overlay.outline(undefined));

  createRenderEffect(() => {
    revision();
    const chip = (each: Press) =>
      button(
        each.repeats > 0 ? `${each.title} ×${each.repeats + 1}` : each.title,
        () => setPress(each),
        () => press() === each,
      );
    history.replaceChildren(...presses().map(chip));
  });
  createRenderEffect(() => {
    revision();
    const sent = KEY_EVENT_TYPES.filter((each) => press()?.routes.has(each));
    events.replaceChildren(
      ...sent.map((each) =>
        button(
          each,
          () => setChosenType(each),
          () => type() === each,
        ),
      ),
    );
  });
  createRenderEffect(() =>
    stops.replaceChildren(...(route()?.stops ?? []).map((stop) => stopNode(stop, overlay))),
  );

  return viewLayout(
    [],
    placeholder("Press a key to see the route that it takes.", press),
    element(
      "div",
      { class: "srs-summary", hidden: () => !press() },
      history,
      element(
        "div",
        { class: "srs-ending", "data-ends": () => Boolean(route()?.ending) },
        () => route()?.ending ?? "Nobody handled it",
      ),
      events,
    ),
    stops,
  );
}
