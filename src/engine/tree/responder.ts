import { NO_OVERHANG } from "../geometry/overhang.js";
import { EMPTY_RECT, type Rect } from "../geometry/rect.js";
import type { InkOverhang } from "../text/font.js";
import { Props } from "./props.js";
import type { Tree } from "./tree.js";

/** The text or picture that gives a responder its natural size. */
export interface Content {
  /** What the mirror shows. */
  readonly text?: string;
  /** Where children stand in the text: the piece of it before each, and the piece after the last. */
  readonly texts?: readonly string[];
  readonly overhang?: InkOverhang;
  widthWithin(available: number): number;
  heightAt(width: number): number;
}

/** From back to front. Only `base` and `window` layers can be the front layer. */
export const Tier = { base: 0, window: 1, toast: 2, softkeys: 3, keypad: 4 } as const;
export type Tier = (typeof Tier)[keyof typeof Tier];

export interface LayerState {
  readonly tier: Tier;
  /** The responder in whose JSX it stands, while it does. */
  owner?: Responder;
  /** Within a tier, higher is further in front. */
  order: number;
  /** The commit in which it was last seen to go. */
  concealedIn?: number;
  /** It has gone to the other end of the screen, to keep clear of focus. */
  flipped?: boolean;
  /** The layers that were in front of it when it was last detached. */
  coveredBy?: Responder[];
  /** The attached layers that stand in its JSX, and the layer in whose JSX it stood when it was attached. */
  nested?: Set<Responder>;
  enclosing?: LayerState;
  /** Its scrollers that may be away from their start. */
  scrolled?: Set<Responder>;
}

/** A responder's cached sizes. Each list holds pairs of numbers: the width that was offered, and the resulting size. */
export interface SizeCache {
  widths: number[];
  heights: number[];
  /** False once an entry has been dropped. The cache can then no longer show that a size is unchanged. */
  complete: boolean;
}

/** Where a responder's children go. Each `x` is counted from its start side. */
export interface Arrangement {
  /** From back to front. */
  readonly placements: (readonly [child: Responder, rect: Rect])[];
  /** Of a scroller, the size of all that there is to scroll through. */
  readonly extent: readonly [width: number, height: number];
  /** Of a windowed scroller, the offsets at which its children lie in view. */
  readonly offsets?: readonly [x: number, y: number];
}

/** Takes over the layout of a scroller whose children exist only while they are in view. */
export interface Windowing {
  /** Makes and releases the children, and places them. */
  arrange(): Arrangement;
  /** Returns whether anything moved. */
  scrollBy(dx: number, dy: number): boolean;
}

/** Something in a responder's JSX that shows nothing, such as a softkey, and acts for as long as it stands there. */
export class Marker {
  outer: Responder | undefined;

  /** `onPlace` is called when `outer` has changed. */
  constructor(readonly onPlace: () => void) {}
}

/** One child in JSX. Layers and spans are among these, though they are no children in the tree. */
export type Item = string | Responder | Marker;

const NONE: readonly never[] = [];

/** A node of the tree. It is data: the modules that change it keep the tree's pending work in step. */
export class Responder {
  /** Grows with each responder made, which also orders siblings as their JSX does. */
  readonly id: number;
  readonly props = new Props();
  content: Content | undefined;
  /** Has a render handler, whose pixels may depend on its size. */
  rendersItself = false;
  disposed = false;

  /** The responder in whose JSX it stands, from which it inherits the style of its text. */
  outer: Responder | undefined;
  items: readonly Item[] = NONE;
  /** Some of its items are text. */
  hasText = false;
  /** In a responder that holds spans, a `label` is one. A `paragraph` shows text that stands among its parent's boxes. */
  kind: "box" | "label" | "paragraph" = "box";
  holdsSpans = false;
  /** In a responder that holds spans, it stands in the line. If it holds spans itself, its text wraps with the rest. */
  inline = false;

  parent: Responder | undefined;
  firstChild: Responder | undefined;
  lastChild: Responder | undefined;
  previous: Responder | undefined;
  next: Responder | undefined;
  layer: LayerState | undefined;
  ownedLayers: Set<Responder> | undefined;
  depth = 0;

  // Each state holds only if it holds in every ancestor.
  attached = false;
  visible = false;
  enabled = true;
  focused = false;

  /** The child that focus last went through. It may have left since. */
  focusedChild: Responder | undefined;
  /** Once `focusedChild` has left: the children as they were laid out while it was among them. */
  formerChildren: readonly Responder[] | undefined;
  autofocusUsed = false;

  /** Relative to the parent, before scrolling. */
  bounds: Rect = EMPTY_RECT;
  /** Of its own ink, and that of all inside it. */
  overhang = NO_OVERHANG;
  /** How far above or below its bounds any child may paint. */
  childReach = 0;
  /** In some state it is scaled or moved, so what is inside it may show anywhere in its ink. */
  isTransformed = false;
  /** Counted from the start side, so it grows leftwards in right-to-left text. */
  scrollX = 0;
  scrollY = 0;
  extentWidth = 0;
  extentHeight = 0;
  windowing: Windowing | undefined;
  /** The children that are not hidden, as of the last layout. The root keeps no such list. */
  placed: readonly Responder[] = NONE;
  /** Whether `placed` runs from top to bottom without overlap, and so can be searched by halves. */
  stacked = false;
  sizes: SizeCache | undefined;

  constructor(
    readonly tree: Tree,
    /** The component that made it, for messages. */
    readonly component: string,
    /** It is an inner part of that component, and no step of a path. */
    readonly isPart = false,
  ) {
    this.id = ++tree.lastId;
  }
}

export function childrenOf(parent: Responder): Responder[] {
  const children: Responder[] = [];
  for (let child = parent.firstChild; child; child = child.next) children.push(child);
  return children;
}

/** Whether its place is decided by the text around it. */
export const isInLine = (responder: Responder): boolean =>
  responder.inline && responder.outer?.holdsSpans === true;

/** A link's background lies behind its letters, also when it stands alone. */
export const isLink = (responder: Responder): boolean => responder.inline && responder.holdsSpans;

/** Whether its text is a part of the text around it. A link is a span that is also in the tree. */
export const isSpan = (responder: Responder): boolean =>
  responder.outer?.holdsSpans === true && (responder.kind === "label" || isLink(responder));

/** For a link, the responder that shows the text around it. For any other responder, itself. */
export const lineHolderOf = (responder: Responder): Responder =>
  responder.parent && isSpan(responder) ? lineHolderOf(responder.parent) : responder;

/** Whether `responder` is `ancestor` or lies inside it. */
export function isWithin(responder: Responder, ancestor: Responder): boolean {
  let node: Responder | undefined = responder;
  while (node && node !== ancestor) node = node.parent;
  return node !== undefined;
}

/** The responder of the component that this one is a part of, or itself if it is no part. */
export function componentOf(responder: Responder): Responder {
  let node = responder;
  while (node.isPart && node.outer) node = node.outer;
  return node;
}

export function layerOf(responder: Responder): Responder | undefined {
  let node: Responder | undefined = responder;
  while (node && !node.layer) node = node.parent;
  return node;
}

/** Such as `TitleWindow "Notes" > TextMenu > MenuItem`. */
export function pathOf(responder: Responder): string {
  const names: string[] = [];
  for (let node: Responder | undefined = responder; node; node = node.layer?.owner ?? node.parent) {
    if (node.isPart || (names.length > 0 && node === node.tree.root)) continue;
    names.unshift(node.props.label ? `${node.component} "${node.props.label}"` : node.component);
  }
  return names.join(" > ");
}
