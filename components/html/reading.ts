import { createMemo, createSignal, type Accessor } from "solid-js";
import type { PlaceKeeper, RowView, VirtualRowsRef } from "../../src/index.js";
import type { Link } from "./blocks.js";
import { linksIn, type DocumentLayout, type LinkBounds } from "./document-layout.js";

/** How much of the view one key scrolls, as in any scroller. */
const SCROLL_STEP = 0.4;

/** Which of the links in view is current, and the moves from one to another. */
export function createReading(
  layout: Accessor<DocumentLayout>,
  view: Accessor<RowView | undefined>,
  rows: Accessor<VirtualRowsRef>,
  fontSize: Accessor<number>,
) {
  const [chosen, setChosen] = createSignal<Link>();
  const [isGoingUp, setGoingUp] = createSignal(false);
  const height = () => view()?.to ?? 0;

  /** A link is in view if about a line of it is. */
  const isInView = ({ top, bottom }: LinkBounds) =>
    Math.min(bottom, height()) - Math.max(top, 0) >= Math.min(bottom - top, fontSize(), height() / 2);
  const linksInView = createMemo(() =>
    (view()?.lines ?? []).reduce<LinkBounds[]>(
      (all, { first, start }) =>
        all.concat(linksIn(layout().blocks[first], layout().layoutAt(first), start).filter(isInView)),
      [],
    ),
  );
  /** While any link is in view, one of them is current. */
  const link = createMemo(() => {
    const all = linksInView();
    return (all.find((bounds) => bounds.link === chosen()) ?? all[isGoingUp() ? all.length - 1 : 0])?.link;
  });

  /** Makes a link that is in view current, and shows all of it if it fits. */
  function choose({ link, top, bottom }: LinkBounds): void {
    setChosen(link);
    if (bottom - top <= height()) rows().scrollBy(top < 0 ? top : Math.max(0, bottom - height()));
  }

  const keepPlace: PlaceKeeper = {
    save() {
      const [top] = view()?.lines ?? [];
      return top && [top.first, top.start, linksInView().findIndex((bounds) => bounds.link === link())];
    },
    restore(saved) {
      const [index = 0, offset = 0, bounds = 0] = Array.isArray(saved)
        ? (saved.filter(Number.isInteger) as number[])
        : [];
      // The document may still be on its way.
      if (!layout().blocks[index]) return false;
      rows().scrollToIndex(index, offset);
      setChosen(linksInView()[bounds]?.link);
      return true;
    },
  };

  return {
    keepPlace,
    link,
    linksInView,

    /** Goes to the next link in view, or else scrolls. Returns false at the document's end. */
    step(by: 1 | -1): boolean {
      const current = link();
      const next = linksInView()[linksInView().findIndex((bounds) => bounds.link === current) + by];
      if (next) choose(next);
      else if (rows().scrollBy(by * Math.ceil(height() * SCROLL_STEP))) setChosen(current);
      else return false;
      setGoingUp(by < 0);
      return true;
    },

    /** Goes to the document's start or, to read it backward, to its end. */
    startOver(backward: boolean): void {
      const last = layout().blocks.length - 1;
      if (backward && last >= 0) rows().scrollToIndex(last, -layout().layoutAt(last).height);
      else rows().scrollToIndex(0);
      setChosen(undefined);
      setGoingUp(backward);
    },

    /** Makes any link of the block at `index` current. */
    showLink(target: Link, index: number): void {
      const inView = linksInView().find((bounds) => bounds.link === target);
      if (inView) return choose(inView);
      const bounds = linksIn(layout().blocks[index], layout().layoutAt(index), 0).find(
        (each) => each.link === target,
      );
      setChosen(target);
      if (bounds) rows().scrollToIndex(index, Math.floor(height() / 3) - bounds.top);
    },

    /** Scrolls to the element with a fragment name. Returns whether there is one. */
    showFragment(name: string): boolean {
      const isNamed = ({ ids }: { ids?: string[] }) => ids !== undefined && ids.indexOf(name) >= 0;
      const index = layout().blocks.findIndex((block) => block.spans.some(isNamed));
      if (index < 0 && !/^(top)?$/i.test(name)) return false;
      const piece = layout()
        .layoutAt(index)
        .pieces.find(({ span }) => isNamed(span));
      rows().scrollToIndex(Math.max(0, index), -(piece?.y ?? 0));
      // Near the end the view cannot rise to the target, and links before it are still in view.
      const after = layout().blocks[index]?.spans ?? [];
      setChosen(after.slice(after.findIndex(isNamed)).find((span) => span.link)?.link);
      setGoingUp(false);
      return true;
    },
  };
}
