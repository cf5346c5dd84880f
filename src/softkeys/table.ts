import type { KeyEvent, ResponderEvent, SoftkeyPosition } from "../engine/events/events.js";
import type { Application } from "../engine/runtime/application.js";
import { BACK_KEY } from "../engine/runtime/back-key.js";
import type { Cancel } from "../engine/runtime/host.js";
import { layersOver } from "../engine/tree/layer-order.js";
import { childrenOf, layerOf, Tier, componentOf, type Responder } from "../engine/tree/responder.js";
import { setProp } from "../engine/tree/set-prop.js";
import { setPressed } from "../engine/tree/style.js";
import { createBar, SOFTKEY_KEYS, SOFTKEY_POSITIONS } from "./bar.js";

export interface SoftkeyAction {
  readonly position: SoftkeyPosition;
  /** It is placed by purpose, so it may take the other side. */
  readonly movable: boolean;
  /** It shows only where no other key does, and acts only if nothing else takes the key. */
  readonly isFallback: boolean;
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

const shows = (responder: Responder, text: string): boolean =>
  responder.content?.text === text ||
  (!responder.windowing && childrenOf(responder).some((child) => child.visible && shows(child, text)));

/** The one table that both paints the bar and resolves a press, so that the two cannot disagree. */
export class SoftkeyTable {
  /** Counts the Softkeys that have been made. */
  lastAge = 0;
  /** Entries are indexed by their parent, and the parents by their layer, so that covered layers cost nothing. */
  private readonly entries = new Map<Responder, Entry[]>();
  private readonly holders = new WeakMap<Responder, Set<Responder>>();
  private readonly layersWithHandlers = new WeakSet<Responder>();
  private readonly showBar: ReturnType<typeof createBar>;
  /** The front layer's softkeys. */
  actions: Partial<Record<SoftkeyPosition, SoftkeyAction>> = {};
  /** The labels of fallback keys that a button in the front layer has too, which screen readers and tests should find once. */
  private duplicates: string[] = [];
  private frontHasBar = false;
  private baseHasLabels = false;
  /** What `actions` was worked out for. */
  private collectedFor: { front: Responder; stateChanges: number } | undefined;

  constructor(private readonly application: Application) {
    this.showBar = createBar(application);
  }

  add(entry: Entry): Cancel {
    const change = () => {
      this.collectedFor = undefined;
      this.application.tree.onChange();
    };
    const { outer } = entry;
    this.entries.set(outer, [...(this.entries.get(outer) ?? []), entry]);
    this.indexByLayer(outer);
    change();
    return () => {
      const others = this.entries.get(outer)?.filter((other) => other !== entry) ?? [];
      if (others.length > 0) this.entries.set(outer, others);
      else this.entries.delete(outer);
      change();
    };
  }

  private indexByLayer(outer: Responder): void {
    const layer = this.entries.has(outer) && layerOf(outer);
    if (layer) this.holders.set(layer, (this.holders.get(layer) ?? new Set<Responder>()).add(outer));
  }

  private entriesIn(layer: Responder): Entry[] {
    const holders = this.holders.get(layer);
    let entries: Entry[] = [];
    holders?.forEach((outer) => {
      const own = layerOf(outer) === layer && this.entries.get(outer);
      if (!own) holders.delete(outer);
      else if (componentOf(outer).visible) entries = entries.concat(own);
    });
    return entries;
  }

  /** Follows the focus path: its layer, and the label of the innermost control that offers one. */
  update(): void {
    const { tree, focus } = this.application;
    const front = focus.path[1] ?? tree.base;
    if (this.entries.size > 0) tree.moved.forEach((responder) => this.indexByLayer(responder));
    if (this.collectedFor?.front !== front || this.collectedFor.stateChanges !== tree.stateChanges)
      this.collect(front);
    const { left, center, right } = this.actions;
    const offered = focus.path.reduce((label, responder) => responder.props.selectLabel ?? label, "");
    this.application.selectIsTaken = center?.press !== undefined;
    const labels = [
      left?.label ?? "",
      this.application.linear?.selectLabel() ?? center?.label ?? offered,
      right?.label ?? "",
    ];
    if (front === tree.base) {
      // It makes room for the bar once it has shown a label, and keeps it so that nothing jumps.
      this.baseHasLabels ||= labels.some(Boolean);
      setProp(front, "fullscreen", !this.baseHasLabels && !this.frontHasBar);
    }
    const isShown = !tree.keypadHeight && (this.frontHasBar || !front.props.fullscreen);
    this.showBar(front, isShown, labels, this.duplicates);
  }

  private collect(front: Responder): void {
    this.collectedFor = { front, stateChanges: front.tree.stateChanges };
    const entries = this.entriesIn(front);
    this.frontHasBar = entries.some(({ action }) => !action);
    const all = entries
      .filter(({ outer }) => componentOf(outer).enabled)
      .sort((a, b) => a.outer.depth - b.outer.depth || a.age - b.age)
      .map(({ action }) => action)
      .filter((action) => action !== undefined);
    const shown = all.filter(({ isFallback }) => !isFallback);
    this.actions = {};
    for (const action of all) if (action.isFallback) this.actions[action.position] = action;
    for (const action of shown) {
      const other = action.position === "left" ? "right" : "left";
      const isTaken = shown.some(({ position, movable }) => position === action.position && !movable);
      const moves = action.movable && isTaken && !shown.some(({ position }) => position === other);
      this.actions[moves ? other : action.position] = action;
    }
    this.addToastKeys(front);
    this.duplicates = Object.values(this.actions)
      .filter(({ isFallback, label }) => isFallback && shows(front, label))
      .map(({ label }) => label);
    if (Object.keys(this.actions).length === 0 || this.layersWithHandlers.has(front)) return;
    // A softkey acts after the layer's capture handlers and before its children. A fallback acts after all of them.
    for (const before of [true, false]) {
      const rule = { events: "key", before, builtIn: true } as const;
      this.application.dispatcher.handlers.register(front, rule, (event) =>
        this.resolve(front, event, before),
      );
    }
    this.layersWithHandlers.add(front);
  }

  /** A passive layer has no bar, so its softkey borrows a side of a window's: a free one if it can. */
  private addToastKeys(front: Responder): void {
    if (front.props.backdrop) return;
    const own = { ...this.actions };
    for (const layer of layersOver(front).filter((each) => each.layer?.tier === Tier.toast)) {
      for (const { outer, action } of this.entriesIn(layer)) {
        if (!action || !outer.enabled) continue;
        const other = action.position === "left" ? "right" : "left";
        const position = own[action.position] && action.movable && !own[other] ? other : action.position;
        this.actions[position] = action;
        this.frontHasBar = true;
      }
    }
  }

  private resolve(layer: Responder, { key, repeat, hostKey }: KeyEvent, isBefore: boolean): boolean {
    // Cloud Phone's right softkey is its only clear, which a field or a handler may want before a fallback does.
    const waitsForClear = layer.tree.stage.platform === "cloud-phone" && this.actions.right?.isFallback;
    if (waitsForClear && key === "soft-right") {
      if (isBefore || repeat) return !isBefore;
      this.application.keypad.tap("clear", BACK_KEY);
      return true;
    }
    const isRight = waitsForClear && key === "clear" && hostKey === BACK_KEY;
    const slot = isRight ? "right" : SOFTKEY_POSITIONS[SOFTKEY_KEYS.indexOf(key)];
    const action = slot && this.actions[slot];
    if (!slot || !action?.press || action.isFallback === isBefore) return false;
    setPressed(layer.tree, false);
    const event = { type: "softkey", slot, label: action.label } as const;
    if (!repeat && this.application.dispatcher.distribute(layer, event) === "unhandled") action.press(event);
    return true;
  }
}
