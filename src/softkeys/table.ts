import type { KeyEvent, ResponderEvent, SoftkeyPosition } from "../engine/events/events.js";
import type { Application } from "../engine/runtime/application.js";
import type { Cancel } from "../engine/runtime/host.js";
import { layerOf, Tier, wholeOf, type Responder } from "../engine/tree/responder.js";
import { setProp } from "../engine/tree/set-prop.js";
import { setPressed } from "../engine/tree/style.js";
import { createBar, SOFTKEY_KEYS, SOFTKEY_POSITIONS } from "./bar.js";

export interface SoftkeyAction {
  readonly position: SoftkeyPosition;
  /** It is placed by purpose, so it may take the other side. */
  readonly movable: boolean;
  readonly label: string;
  /** Without it, the key goes on to the focused control. */
  readonly press?: (event: ResponderEvent<"softkey">) => void;
}

/** A Softkey or, without an action, a SoftkeyBar, with the responder that it stands in. */
interface Entry {
  readonly outer: Responder;
  readonly action: SoftkeyAction | undefined;
  /** Of two for one key, the deeper wins, and then the newer. */
  readonly age: number;
}

declare module "../engine/tree/tree.js" {
  interface Tree {
    softkeys: SoftkeyTable;
  }
}

/** The one table that both paints the bar and resolves a press, so that the two cannot disagree. */
export class SoftkeyTable {
  /** Counts the Softkeys that have been made. */
  lastAge = 0;
  private readonly entries = new Set<Entry>();
  private readonly served = new WeakSet<Responder>();
  private readonly showBar: ReturnType<typeof createBar>;
  private actions: Partial<Record<SoftkeyPosition, SoftkeyAction>> = {};
  private frontHasBar = false;
  private baseHasLabels = false;
  /** What `actions` was worked out for. */
  private known: { front: Responder; stateChanges: number } | undefined;

  constructor(private readonly application: Application) {
    this.showBar = createBar(application);
  }

  add(entry: Entry): Cancel {
    const change = () => {
      this.known = undefined;
      this.application.tree.onChange();
    };
    this.entries.add(entry);
    change();
    return () => this.entries.delete(entry) && change();
  }

  /** Follows the focus path: its layer, and the label of the innermost control that offers one. */
  update(): void {
    const { tree, focus } = this.application;
    const front = focus.path[1] ?? tree.base;
    if (this.known?.front !== front || this.known.stateChanges !== tree.stateChanges) this.collect(front);
    const { left, center, right } = this.actions;
    const offered = focus.path.reduce((label, responder) => responder.props.selectLabel ?? label, "");
    this.application.selectIsTaken = center?.press !== undefined;
    const labels = [left?.label ?? "", center?.label ?? offered, right?.label ?? ""];
    if (front === tree.base) {
      // It makes room for the bar once it has shown a label, and keeps it so that nothing jumps.
      this.baseHasLabels ||= labels.some(Boolean);
      setProp(front, "fullscreen", !this.baseHasLabels && !this.frontHasBar);
    }
    this.showBar(front, this.frontHasBar || !front.props.fullscreen, labels);
  }

  private collect(front: Responder): void {
    this.known = { front, stateChanges: front.tree.stateChanges };
    const entries = Array.from(this.entries).filter(
      ({ outer }) => wholeOf(outer).visible && layerOf(outer) === front,
    );
    this.frontHasBar = entries.some(({ action }) => !action);
    const shown = entries
      .filter(({ outer }) => wholeOf(outer).enabled)
      .sort((a, b) => a.outer.depth - b.outer.depth || a.age - b.age)
      .map(({ action }) => action)
      .filter((action) => action !== undefined);
    this.actions = {};
    for (const action of shown) {
      const other = action.position === "left" ? "right" : "left";
      const isTaken = shown.some(({ position, movable }) => position === action.position && !movable);
      const moves = action.movable && isTaken && !shown.some(({ position }) => position === other);
      this.actions[moves ? other : action.position] = action;
    }
    this.lend(front);
    if (Object.keys(this.actions).length === 0 || this.served.has(front)) return;
    // After its authors' before handlers, and ahead of its children.
    const rule = { events: "key", before: true, builtIn: true } as const;
    this.application.dispatcher.handlers.register(front, rule, (event) => this.resolve(front, event));
    this.served.add(front);
  }

  /** A passive layer has no bar, so its softkey borrows a side of a window's: a free one if it can. */
  private lend(front: Responder): void {
    if (front.props.backdrop) return;
    const own = { ...this.actions };
    this.entries.forEach(({ outer, action }) => {
      if (!action || !outer.visible || !outer.enabled || layerOf(outer)?.layer?.tier !== Tier.toast) return;
      const other = action.position === "left" ? "right" : "left";
      const position = own[action.position] && action.movable && !own[other] ? other : action.position;
      this.actions[position] = action;
      this.frontHasBar = true;
    });
  }

  private resolve(layer: Responder, { key, repeat }: KeyEvent): boolean {
    const slot = SOFTKEY_POSITIONS[SOFTKEY_KEYS.indexOf(key)];
    const action = slot && this.actions[slot];
    if (!slot || !action?.press) return false;
    setPressed(layer.tree, false);
    const event = { type: "softkey", slot, label: action.label } as const;
    if (!repeat && this.application.dispatcher.distribute(layer, event) === "unhandled") action.press(event);
    return true;
  }
}
