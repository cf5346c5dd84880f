import type { Accessor } from "solid-js";
import type { Outcome } from "../../engine/events/dispatcher.js";
import { isKeyEvent, type KeyEventType, type ResponderEvent } from "../../engine/events/events.js";
import type { HandlerRule } from "../../engine/events/handlers.js";
import type { Key } from "../../engine/events/keys.js";
import type { TracerRule } from "../../engine/events/tracers.js";
import type { Application } from "../../engine/runtime/application.js";
import { frontLayer } from "../../engine/tree/layer-order.js";
import type { Responder } from "../../engine/tree/responder.js";
import { isPassword, responderNameOf, nameText, type ResponderName } from "./responder-name.js";
import type { Observer } from "./monitor.js";

const MOST_PRESSES = 8;
const MOST_STOPS = 200;

/** A responder that an event visited. `direct` means that no tracer led there, as for the bypass handler or a text field. */
export interface Stop {
  readonly way: "down" | "up" | "direct";
  readonly responder: Responder;
  readonly name: ResponderName;
  /** The tracer rule that applied there, and which responder set it. */
  readonly rule?: { readonly says: string; readonly whose: string };
  readonly notes: { readonly text: string; readonly ends: boolean }[];
}

interface Route {
  readonly stops: Stop[];
  /** Who handled it and how. Undefined if nobody did. */
  ending?: string;
}

/** A key, from going down to coming up. Of its repeats, the last is kept. */
export interface Press {
  readonly key: Key;
  /** The key's name, unless it is part of a password. */
  readonly title: string;
  readonly routes: Map<KeyEventType, Route>;
  repeats: number;
  softkey?: string;
}

const VERBS = {
  handled: "handled it",
  unhandled: "passed",
  "text-input": "left it to text input",
  error: "threw",
};
const focusOf = (application: Application) => application.focus.path[application.focus.path.length - 1];

function ruleAt(
  application: Application,
  responder: Responder,
  event: ResponderEvent,
  rule: TracerRule,
): Stop["rule"] {
  let owner: Responder | undefined = responder;
  while (owner && application.dispatcher.tracers.ownRule(owner, event) !== rule) owner = owner.parent;
  const whose = !owner ? "standard" : owner === responder ? "its own" : `from ${owner.component}`;
  // The standard filter would be noise on every line. It is named where it stops a key.
  const filter = owner && rule.filter?.length ? [`if ${rule.filter.join(", ")}`] : [];
  return { says: [rule.order, ...(rule.forced ? ["forced"] : []), ...filter].join(", "), whose };
}

function handlerName(rule: HandlerRule | undefined, softkey: string | undefined): string {
  if (!rule) return "bypass handler";
  if (softkey) return `softkey “${softkey}”`;
  return rule.builtIn ? "built-in handler" : rule.before ? "before handler" : "after handler";
}

/** Logs the route of each key. The latest of `presses` is last, and `revision` grows whenever the log changes. */
export function createRouteLog(current: Accessor<Application | undefined>) {
  const log = { presses: [] as readonly Press[], revision: 0 };
  const open = new WeakMap<ResponderEvent, { press: Press; route: Route }>();
  const latest = (key: Key) => log.presses.filter((press) => press.key === key).pop();
  let pressed: Press | undefined;
  let afterCommit: (() => void) | undefined;

  function addStop(event: ResponderEvent, way: Stop["way"], responder: Responder, rule?: Stop["rule"]): Stop {
    const stop = { way, responder, name: responderNameOf(responder), rule, notes: [] };
    const stops = open.get(event)?.route.stops;
    // The newest stop takes the last place, so that the end of a long route is always there.
    stops?.splice(MOST_STOPS - 1, 1, stop);
    return stop;
  }

  function onHandler(
    event: ResponderEvent,
    responder: Responder,
    result: Outcome | "error",
    rule?: HandlerRule,
  ): void {
    const { press, route } = open.get(event) ?? {};
    if (!press || !route) return;
    const isSoftkeyTable = responder.layer && rule?.builtIn && rule.before;
    if (isSoftkeyTable && result === "unhandled") return;
    const last = route.stops[route.stops.length - 1];
    const stop = last?.responder === responder ? last : addStop(event, "direct", responder);
    const name = handlerName(rule, isSoftkeyTable ? press.softkey : undefined);
    stop.notes.push({ text: `${name} ${VERBS[result]}`, ends: result !== "unhandled" });
    if (result !== "unhandled") route.ending ??= `${nameText(stop.name)}: ${name} ${VERBS[result]}`;
  }

  function onKeyDefault(acted: boolean): void {
    const application = current();
    const route = pressed?.routes.get("key");
    if (!application || !pressed || !route) return;
    if (pressed.key === "clear" || pressed.key === "end") {
      const asked = pressed.repeats === 0 && (pressed.key === "end" || frontLayer(application.tree).enabled);
      if (asked) route.ending = "Default: asked the applet to stop";
    } else if (acted) {
      const before = focusOf(application);
      afterCommit = () => {
        const after = focusOf(application);
        route.ending =
          after && after !== before
            ? `Default: moved focus to ${nameText(responderNameOf(after))}`
            : "Default: scrolled";
      };
    }
  }

  const observer: Observer = {
    onKeyDown(key, repeat) {
      const application = current();
      pressed = repeat ? latest(key) : undefined;
      log.revision++;
      if (pressed) {
        pressed.repeats++;
        return;
      }
      const title = key.length === 1 && application && isPassword(focusOf(application)) ? "•" : key;
      pressed = { key, title, routes: new Map(), repeats: 0 };
      log.presses = [...log.presses, pressed].slice(-MOST_PRESSES);
    },
    onDispatch(event) {
      if (event.type === "softkey" && pressed) pressed.softkey = event.label;
      const press = isKeyEvent(event) && latest(event.key);
      if (!press) return;
      const route: Route = { stops: [] };
      press.routes.set(event.type, route);
      open.set(event, { press, route });
      log.revision++;
    },
    onEnter(event, responder, rule) {
      const application = current();
      if (!application || !open.has(event)) return;
      const stop = addStop(event, "down", responder, ruleAt(application, responder, event, rule));
      const lacking = rule.filter?.filter((state) => !responder[state]) ?? [];
      if (lacking.length > 0)
        stop.notes.push({ text: `filtered out: not ${lacking.join(", not ")}`, ends: false });
    },
    onReturn(event, responder) {
      if (open.has(event)) addStop(event, "up", responder);
    },
    onHandler,
    onKeyDefault,
    onWork() {
      afterCommit?.();
      afterCommit = undefined;
    },
  };
  return { log, observer };
}
