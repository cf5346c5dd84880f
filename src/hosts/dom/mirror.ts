import type { TreeChanges } from "../../engine/runtime/host.js";
import { Tier, type Responder } from "../../engine/tree/responder.js";
import { describe, tagOf } from "./mirror-element.js";
import { textElementIn } from "./text-element.js";

/** Clipped, because every other way of hiding also hides it from screen readers or from Testing Library. */
const UNSEEN = {
  position: "absolute",
  top: "0",
  left: "0",
  width: "1px",
  height: "1px",
  overflow: "hidden",
  clip: "rect(0 0 0 0)",
  whiteSpace: "nowrap",
  contain: "strict",
};

/** Real elements for the responders, for screen readers, text input and Testing Library. */
export class Mirror {
  readonly element: HTMLElement;
  /** True while the mirror moves DOM focus itself, or causes it to be lost. */
  patching = false;
  private readonly elements = new Map<Responder, HTMLElement>();
  private readonly responders = new WeakMap<Node, Responder>();
  private focusPath: readonly Responder[] = [];
  /** While a real key is down, the changes that wait for it. */
  private held:
    { moved: Set<Responder>; redescribed: Set<Responder>; focusPath: readonly Responder[] } | undefined;

  /** `screen` is the element around the canvas and the mirror. */
  constructor(private readonly screen: HTMLElement) {
    this.element = screen.ownerDocument.createElement("div");
    Object.assign(this.element.style, UNSEEN);
  }

  get hasFocus(): boolean {
    return this.screen.contains(this.activeElement);
  }

  /** The responder that an element, or the nearest one around it, stands for. */
  responderAt(target: EventTarget | null): Responder | undefined {
    let node = target as Node | null;
    while (node && !this.responders.has(node)) node = node.parentNode;
    return node ? this.responders.get(node) : undefined;
  }

  /** Lets changes wait until `release`, so that the picture comes first and a held key skips the rows in between. */
  hold(): void {
    this.held ??= { moved: new Set(), redescribed: new Set(), focusPath: this.focusPath };
  }

  release(): void {
    const { held } = this;
    this.held = undefined;
    if (held) this.apply(held);
  }

  patch(changes: TreeChanges): void {
    const { held } = this;
    if (!held) return this.apply(changes);
    changes.redescribed.forEach((responder) => held.redescribed.add(responder));
    changes.moved.forEach((responder) => {
      if (responder.attached || this.elements.has(responder)) return held.moved.add(responder);
      // It was added and removed again while the mirror was waiting.
      held.moved.delete(responder);
      return held.redescribed.delete(responder);
    });
    held.focusPath = changes.focusPath;
    // The system types into whatever has DOM focus, so a text field cannot wait.
    if ([this.focusPath, held.focusPath].some((path) => path[path.length - 1]?.props.textInput))
      this.release();
  }

  private apply({ moved, redescribed, focusPath }: TreeChanges): void {
    if (moved.size + redescribed.size === 0 && focusPath === this.focusPath) return;
    // Asked first, since removing the focused element sends focus to the body.
    const hadFocus = this.hasFocus;
    const front = focusPath[1];
    const stale = new Set(redescribed);
    if (front !== this.focusPath[1])
      for (const layer of [front, this.focusPath[1]]) if (layer) stale.add(layer);
    this.focusPath = focusPath;

    this.quietly(() => {
      moved.forEach((responder) => responder.attached || this.remove(responder));
      const unplaced = new Set(moved);
      moved.forEach((responder) => this.place(responder, unplaced));
      stale.forEach((responder) => {
        if (!responder.attached || !responder.parent) return;
        const isBehind =
          responder.layer !== undefined && responder.layer.tier <= Tier.window && responder !== front;
        describe(this.retag(responder), responder, isBehind);
      });
    });
    if (hadFocus) this.takeFocus();
  }

  /** Puts DOM focus on the focused responder, or on its layer when that has no control. */
  takeFocus(): void {
    this.release();
    const last = this.focusPath[this.focusPath.length - 1];
    const holder = last?.props.focusable || last?.props.role ? last : this.focusPath[1];
    const outer = (holder && this.elements.get(holder)) ?? this.screen;
    const element = textElementIn(outer) ?? outer;
    if (element !== this.activeElement) this.quietly(() => element.focus({ preventScroll: true }));
  }

  get activeElement(): Element | null {
    // Old engines have no getRootNode, and no shadow roots either.
    const root = (this.screen as Partial<Node>).getRootNode?.() ?? this.screen.ownerDocument;
    return (root as Document).activeElement ?? null;
  }

  private quietly(work: () => void): void {
    const { patching } = this;
    this.patching = true;
    try {
      work();
    } finally {
      this.patching = patching;
    }
  }

  private elementOf(responder: Responder): HTMLElement {
    if (!responder.parent) return this.element;
    return this.elements.get(responder) ?? this.create(responder);
  }

  private create(responder: Responder): HTMLElement {
    const element = this.element.ownerDocument.createElement(tagOf(responder));
    if (element.localName === "button") element.style.fontFamily = "inherit";
    this.elements.set(responder, element);
    this.responders.set(element, responder);
    return element;
  }

  private retag(responder: Responder): HTMLElement {
    const old = this.elementOf(responder);
    if (old.localName === tagOf(responder)) return old;
    const element = this.create(responder);
    while (old.firstChild) element.appendChild(old.firstChild);
    old.parentNode?.replaceChild(element, old);
    return element;
  }

  private remove(responder: Responder): void {
    this.elements.get(responder)?.remove();
    this.elements.delete(responder);
  }

  /** Places a whole run of moved siblings at once, before the first one after it that stayed. */
  private place(first: Responder, unplaced: Set<Responder>): void {
    if (!first.attached || !first.parent || !unplaced.has(first)) return;
    const parent = this.elementOf(first.parent);
    const run: Responder[] = [];
    let after: Responder | undefined = first;
    for (; after && unplaced.delete(after); after = after.next) run.push(after);
    const anchor = after ? this.elementOf(after) : null;
    for (const responder of run) parent.insertBefore(this.elementOf(responder), anchor);
  }
}
