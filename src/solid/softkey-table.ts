import { createMemo, createSignal, onCleanup, type Accessor } from "solid-js";
import type { KeyEvent, ResponderEvent, SoftkeyPosition } from "../events/events.js";
import type { Key } from "../events/keys.js";
import type { Application } from "../runtime/application.js";
import type { Responder } from "../tree/responder.js";
import type { AppliedLocale } from "./locale.js";
import type { AppliedTheme } from "./theme.js";

export const SOFTKEY_KEYS: Record<SoftkeyPosition, Key> = {
  left: "soft-left",
  center: "select",
  right: "soft-right",
};
export const SOFTKEY_POSITIONS: readonly SoftkeyPosition[] = ["left", "center", "right"];

export interface SoftkeyAction {
  readonly position: SoftkeyPosition;
  /** It is placed by purpose, so it may take the other side. */
  readonly movable?: boolean;
  readonly label: string;
  /** Without it, the key goes on to the focused control. */
  readonly press?: (event: ResponderEvent<"softkey">) => void;
}

export interface SoftkeyEntry {
  readonly layer: Responder;
  /** Of two entries for one key, the deeper wins, and then the newer. */
  readonly depth: number;
  /** Undefined while it is withdrawn. */
  readonly action: Accessor<SoftkeyAction | undefined>;
}

/** How the bar is to look while a layer is in front. */
export interface BarLook {
  readonly theme: Accessor<AppliedTheme>;
  readonly locale: Accessor<AppliedLocale>;
  readonly leavesRoom: Accessor<boolean>;
}

/** The one table that both paints the bar and resolves a press, so that the two cannot disagree. */
export function createSoftkeyTable(application: Application) {
  const looks = new WeakMap<Responder, BarLook>();
  const [entries, setEntries] = createSignal<readonly SoftkeyEntry[]>([]);
  const [bars, setBars] = createSignal<readonly { layer: Responder; shown: Accessor<boolean> }[]>([]);
  const [front, setFront] = createSignal(application.tree.base);
  const [controlLabel, setControlLabel] = createSignal("");

  const actions = createMemo(() => {
    const table: Partial<Record<SoftkeyPosition, SoftkeyAction>> = {};
    if (controlLabel()) table.center = { position: "center", label: controlLabel() };
    const shown = entries()
      .filter(({ layer }) => layer === front())
      .map(({ depth, action }, index) => ({ depth, index, action: action() }))
      .sort((a, b) => a.depth - b.depth || a.index - b.index)
      .map(({ action }) => action)
      .filter((action) => action !== undefined);
    for (const action of shown) {
      const other = action.position === "left" ? "right" : "left";
      const isTaken = shown.some(({ position, movable }) => position === action.position && !movable);
      const moves = action.movable && isTaken && !shown.some(({ position }) => position === other);
      if (moves) table[other] = { ...action, position: other };
      else table[action.position] = action;
    }
    return table;
  });

  function resolve(layer: Responder, { key, repeat }: KeyEvent): boolean {
    const position = SOFTKEY_POSITIONS.find((each) => SOFTKEY_KEYS[each] === key);
    const action = position && actions()[position];
    if (!action?.press) return false;
    const event = { type: "softkey", slot: action.position, label: action.label } as const;
    if (!repeat && application.dispatcher.distribute(layer, event) === "unhandled") action.press(event);
    return true;
  }

  return {
    front,
    labelAt: (position: SoftkeyPosition) => actions()[position]?.label ?? "",
    lookOf: (layer: Responder) => looks.get(layer),
    hasBar: (layer: Responder) => bars().some((bar) => bar.layer === layer && bar.shown()),

    /** Resolves a layer's softkeys after its authors' before handlers and ahead of its children. */
    serve(layer: Responder, look?: BarLook): void {
      if (look) looks.set(layer, look);
      const rule = { events: "key", before: true, builtIn: true } as const;
      application.dispatcher.handlers.register(layer, rule, (event) => resolve(layer, event));
    },

    add(entry: SoftkeyEntry): void {
      setEntries((all) => [...all, entry]);
      onCleanup(() => setEntries((all) => all.filter((other) => other !== entry)));
    },

    addBar(layer: Responder, shown: Accessor<boolean>): void {
      const bar = { layer, shown };
      setBars((all) => [...all, bar]);
      onCleanup(() => setBars((all) => all.filter((other) => other !== bar)));
    },

    /** Follows the focus path: its layer, and the label of the innermost control that offers one. */
    follow(path: readonly Responder[]): void {
      setFront(path[1] ?? application.tree.base);
      setControlLabel(path.reduce((label, responder) => responder.props.selectLabel ?? label, ""));
    },
  };
}
