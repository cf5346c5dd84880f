import { Damage } from "../geometry/damage.js";
import { Responder, Tier } from "./responder.js";

/** What has happened to a responder that its handlers have yet to hear of. */
export const Change = { bounds: 1, state: 2, scroll: 4, text: 8, attachment: 16 } as const;

/** What a tree needs from whoever runs it. */
export interface TreeHooks {
  report(responder: Responder, error: Error): void;
  /** Whether the canvas knows a colour. */
  isColor(text: string): boolean;
  /** The same colour in hex or `rgb()`. */
  toRgb(color: string): string;
}

/** One application's responders, and the work that changes to them have left for the next commit. */
export class Tree {
  lastId = 0;
  lastLayerOrder = 0;
  /** Counts commits, so that leaving and coming back within one update can be told from leaving. */
  commit = 0;
  /** Counts the frames that have been painted. */
  paints = 0;

  readonly root: Responder;
  /** Holds the content that stands outside any other layer. */
  readonly base: Responder;
  readonly damage: Damage;

  /** Responders whose content changed, so that their size may have. */
  readonly unmeasured = new Set<Responder>();
  /** Responders whose shadow, offset or scale changed, so that their ink may reach elsewhere. */
  readonly overhanging = new Set<Responder>();
  /** Responders that were attached, detached or moved. */
  readonly moved = new Set<Responder>();
  /** Responders whose role, name, text or states changed. */
  readonly redescribed = new Set<Responder>();
  changes = new Map<Responder, number>();
  /** Responders with `autofocus` that have just appeared. */
  autofocused: Responder[] = [];
  focusIsStale = true;
  /** Responders whose text, or the font that it inherits, has changed. */
  readonly staleText = new Set<Responder>();
  /** Responders whose marquee may be on. */
  readonly marquees = new Set<Responder>();
  /** Counts the times that a responder was attached, shown, enabled or the reverse. */
  stateChanges = 0;
  /** Where focus is, and the same responder while select is down on it. */
  focusTarget: Responder | undefined;
  pressed: Responder | undefined;
  /** The room that keys on the screen take at its foot. */
  keypadHeight = 0;

  /** Hooks for animation. `onVisible` is called just before a responder is shown or hidden. */
  onVisible: ((responder: Responder, visible: boolean) => void) | undefined;
  onScroll: ((scroller: Responder, dx: number, dy: number) => void) | undefined;

  constructor(
    width: number,
    height: number,
    /** Called whenever there is new work. */
    readonly onChange: () => void,
    readonly hooks: TreeHooks,
  ) {
    this.root = new Responder(this, "Application");
    this.base = new Responder(this, "Screen", true);
    this.root.bounds = { x: 0, y: 0, width, height };
    this.damage = new Damage(this.root.bounds);
    this.damage.addAll();

    this.base.layer = { tier: Tier.base, order: 0 };
    this.base.parent = this.base.outer = this.root;
    this.base.depth = 1;
    this.root.firstChild = this.root.lastChild = this.base;
    for (const responder of [this.root, this.base]) {
      responder.attached = responder.visible = true;
      this.unmeasured.add(responder);
      this.moved.add(responder);
    }
  }

  note(responder: Responder, change: number): void {
    this.changes.set(responder, (this.changes.get(responder) ?? 0) | change);
    this.onChange();
  }
}
