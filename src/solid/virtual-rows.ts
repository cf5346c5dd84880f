import { createRoot, createSignal, getOwner, untrack, type Accessor, type JSX } from "solid-js";
import type { Line, RowSource } from "../engine/scroll/lines.js";
import type { CurrentRow, RowView } from "../engine/scroll/row-anchor.js";
import type { Row } from "../engine/scroll/row-pool.js";
import { RowWindow } from "../engine/layout/row-window.js";
import { reportError } from "../engine/tree/errors.js";
import { Responder } from "../engine/tree/responder.js";
import { insertChild, removeChild } from "../engine/tree/structure.js";
import { useOuter } from "./contexts.js";
import { follow, onEnd } from "./internals.js";

export interface VirtualRowsRef {
  /** The rows in view at this moment. It is not reactive. */
  readonly view: RowView;
  /** The items that lie side by side with this one. */
  lineAt(index: number): Line;
  /** Scrolls until an item begins `offset` pixels into the view, if there is no `current`. Returns whether anything moved. */
  show(index: number, offset?: number): boolean;
  /** Scrolls as far as the ends and the current row allow. Returns whether anything moved. */
  scrollBy(distance: number): boolean;
}

export interface VirtualRowsProps<Item, Section> {
  /** The items. Give a new source when they change. */
  source: RowSource<Item, Section>;
  /** The row that stays in view, and has focus whenever the scroller has. Default: none. */
  current?: CurrentRow;
  /** How many rows lie side by side in a column. Default: 1. */
  columns?: number;
  /** While the last row is current and its end shows, keeps that end in view. Default: false. */
  followEnd?: boolean;
  /** Makes the one responder above a section. The first sticks to the view's start, so give it a background. */
  header?: (section: Section) => JSX.Element;
  /** Layout has placed the rows. Set a signal here, and act on it in an effect. */
  onView?: (view: RowView) => void;
  /** Receives its handle. */
  ref?: (ref: VirtualRowsRef) => void;
  /** Makes the one responder that is an item's row. */
  children: (item: Accessor<Item>, index: Accessor<number>) => JSX.Element;
}

/** Fills the scrolling responder around it with rows, of which only those in view exist. It must be its only content. */
export function VirtualRows<Item, Section = unknown>(props: VirtualRowsProps<Item, Section>): JSX.Element {
  const scroller = useOuter("<VirtualRows>");
  if (!scroller.props.scroll)
    throw new Error("<VirtualRows> stands in a responder that does not scroll. Give that `scroll`.");
  const { application } = scroller.tree.stage;
  const owner = getOwner();
  const living = new Set<() => void>();
  let source: RowSource<Item, Section>;

  function mount(render: () => JSX.Element, update: Row["update"]): Row {
    let made: unknown;
    const dispose = createRoot((disposeRoot) => {
      try {
        made = untrack(render);
        if (!(made instanceof Responder)) throw new Error("A row of <VirtualRows> must be one <Responder>.");
      } catch (error) {
        reportError(scroller, "update", error);
      }
      return disposeRoot;
    }, owner);
    const box = made instanceof Responder ? made : new Responder(scroller.tree, "Row");
    insertChild(scroller, box);
    application.syncText();
    const release = () => {
      living.delete(release);
      removeChild(box);
      dispose();
    };
    living.add(release);
    return { box, update, release };
  }

  function createRow(at: number): Row {
    const [item, setItem] = createSignal(source.itemAt(at), { equals: Object.is });
    const [index, setIndex] = createSignal(at);
    let readFrom = source;
    return mount(
      () => props.children(item, index),
      (now) => {
        if (readFrom === source && now === at) return;
        readFrom = source;
        setItem(() => source.itemAt(now));
        setIndex((at = now));
      },
    );
  }

  const rows = new RowWindow(scroller, {
    createRow,
    createHeader: (index) =>
      mount(
        () => props.header?.(source.sectionAt?.(index) as Section),
        () => undefined,
      ),
    flushLayout: () => application.flushLayout(),
    onView: (view) => props.onView?.(view),
  });
  scroller.windowing = rows;
  follow(() => {
    source = props.source;
    rows.set({
      source,
      columns: props.columns ?? 1,
      current: props.current,
      followEnd: Boolean(props.followEnd),
    });
  });
  onEnd(() => {
    if (scroller.windowing === rows) scroller.windowing = undefined;
    living.forEach((release) => release());
  });

  untrack(() => props.ref)?.({
    get view() {
      if (application.mayNeedLayout) application.batch(() => application.flushLayout());
      return rows.view;
    },
    // The items may have grown in this very update.
    lineAt: (index) => (index < source.count ? rows.lines.at(index) : { first: index, end: index + 1 }),
    show: (index, offset = 0) => application.batch(() => rows.moveAnchor(() => ({ index, offset }))),
    scrollBy: (distance) => application.batch(() => rows.scrollBy(distance, distance)),
  });
  return undefined;
}
