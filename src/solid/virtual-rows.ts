import { createRoot, createSignal, getOwner, untrack, type Accessor, type JSX } from "solid-js";
import type { RowRange, RowSource } from "../engine/scroll/lines.js";
import type { CurrentRow, RowView } from "../engine/scroll/row-anchor.js";
import type { Row } from "../engine/scroll/row-pool.js";
import { RowWindow } from "../engine/layout/row-window.js";
import { reportError } from "../engine/tree/errors.js";
import { Responder } from "../engine/tree/responder.js";
import { insertChild, removeChild } from "../engine/tree/structure.js";
import { flatten } from "./children.js";
import { useOuter } from "./contexts.js";
import { follow, onDispose } from "./internals.js";

export interface VirtualRowsRef {
  /** The rows that are in view now. It is not reactive. */
  readonly view: RowView;
  /** Returns the range of items that are on the same line as the item at this index. */
  lineAt(index: number): RowRange;
  /** Scrolls so that an item starts `offset` pixels into the view. Use it only without `current`. Returns whether anything moved. */
  scrollToIndex(index: number, offset?: number): boolean;
  /** Scrolls by this many pixels, but not past either end, and keeps the current row in view. Returns whether anything moved. */
  scrollBy(distance: number): boolean;
}

export interface VirtualRowsProps<Item, Section> {
  /** The data. Pass a new object when it changes. */
  source: RowSource<Item, Section>;
  /** The row to keep in view. It has focus whenever the scroll container does. Default: none. */
  current?: CurrentRow;
  /** The number of items on each line, for a vertical grid. Default: 1. */
  columns?: number;
  /** Keeps the end of the last row in view as it grows, while that row is current and its end is visible. Default: false. */
  followEnd?: boolean;
  /** Renders a section's header, as exactly one responder. The top header is sticky, so give it a background. */
  header?: (section: Section) => JSX.Element;
  /** Called after layout has placed the rows. Only set a signal here, and do any other work in an effect. */
  onView?: (view: RowView) => void;
  /** Receives the `VirtualRowsRef`. */
  ref?: (ref: VirtualRowsRef) => void;
  /** Renders an item's row, as exactly one responder. It gets the item and its index as accessors. */
  children: (item: Accessor<Item>, index: Accessor<number>) => JSX.Element;
}

/** Renders only the visible rows of a list of any length. It must be the only child of a responder with `scroll`. */
export function VirtualRows<Item, Section = unknown>(props: VirtualRowsProps<Item, Section>): JSX.Element {
  const scroller = useOuter("<VirtualRows>");
  if (!scroller.props.scroll)
    throw new Error("<VirtualRows> stands in a responder that does not scroll. Give that `scroll`.");
  const { application } = scroller.tree.stage;
  const owner = getOwner();
  const living = new Set<() => void>();
  let source: RowSource<Item, Section>;

  function refuse(): never {
    throw new Error("A row of <VirtualRows> must be one <Responder>.");
  }

  /** The responder that `render` gives. If it fails, the error is reported and the row is empty. */
  function boxOf(render: () => unknown): Responder {
    try {
      const [box, other] = flatten(render(), refuse);
      return box instanceof Responder && !other ? box : refuse();
    } catch (error) {
      reportError(scroller, "update", error);
      return new Responder(scroller.tree, "Row");
    }
  }

  function mount(render: () => JSX.Element, update: Row["update"]): Row {
    return createRoot((dispose) => {
      let made: unknown;
      const row = { box: untrack(() => boxOf(() => (made = render()))), update, release };
      function release(): void {
        living.delete(release);
        removeChild(row.box);
        dispose();
      }
      living.add(release);
      insertChild(scroller, row.box);
      application.syncText();
      // A <Show> can replace the responder, and so can the hot reloading of any component.
      if (typeof made === "function") {
        follow(() => {
          const box = boxOf(() => made);
          if (box === row.box) return;
          removeChild(row.box);
          insertChild(scroller, (row.box = box));
        });
      }
      return row;
    }, owner);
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
  onDispose(() => {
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
    scrollToIndex: (index, offset = 0) => application.batch(() => rows.moveAnchor(() => ({ index, offset }))),
    scrollBy: (distance) => application.batch(() => rows.scrollBy(distance, distance)),
  });
  return undefined;
}
