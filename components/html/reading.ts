import { createMemo, createSignal, type Accessor } from "solid-js";
import type { Link } from "./blocks.js";
import { stopsIn, TOP, type Page, type Place, type Stop } from "./page.js";

/** How much of the view one key scrolls, as in any scroller. */
const SCROLL_STEP = 0.4;

export type Reading = ReturnType<typeof createReading>;

/** Where the reader is: what is in view, and which link in it is current. */
export function createReading(page: Accessor<Page>, height: Accessor<number>, fontSize: Accessor<number>) {
  /** `blockHeight` keeps the same words at the top when the text is laid out anew. */
  const [wanted, setWanted] = createSignal({ ...TOP, blockHeight: 1 });
  const [chosen, setChosen] = createSignal<Link>();
  const [isGoingUp, setGoingUp] = createSignal(false);

  const place = createMemo(() => {
    if (height() === 0) return TOP;
    const { index, offset, blockHeight } = wanted();
    const scaled = Math.round((offset * page().layoutAt(index).height) / blockHeight);
    return page().settle({ index, offset: scaled }, height());
  });
  const shown = createMemo(() => (height() === 0 ? [] : page().shownFrom(place(), height())));

  /** A link is in view if about a line of it is. */
  const isInView = ({ top, bottom }: Stop) =>
    Math.min(bottom, height()) - Math.max(top, 0) >= Math.min(bottom - top, fontSize(), height() / 2);
  const stops = createMemo(() =>
    shown().reduce<Stop[]>(
      (all, { index, layout, y }) => all.concat(stopsIn(page().blocks[index], layout, y).filter(isInView)),
      [],
    ),
  );
  /** While any link is in view, one of them is current. */
  const link = createMemo(() => {
    const all = stops();
    return (all.find((stop) => stop.link === chosen()) ?? all[isGoingUp() ? all.length - 1 : 0])?.link;
  });

  /** Returns whether the view moved. */
  function goTo(target: Place): boolean {
    const from = place();
    const to = page().settle(target, height());
    if (to.index === from.index && to.offset === from.offset) return false;
    setWanted({ ...to, blockHeight: page().layoutAt(to.index).height });
    return true;
  }
  const scrollBy = (distance: number) => goTo({ index: place().index, offset: place().offset + distance });

  /** Makes a link that is in view current, and shows all of it if it fits. */
  function choose({ link, top, bottom }: Stop): void {
    setChosen(link);
    if (bottom - top <= height()) scrollBy(top < 0 ? top : Math.max(0, bottom - height()));
  }

  return {
    place,
    shown,
    link,

    /** Goes to the next link in view, or else scrolls. Returns false at the document's end. */
    step(by: 1 | -1): boolean {
      const current = link();
      const next = stops()[stops().findIndex((stop) => stop.link === current) + by];
      if (next) choose(next);
      else if (scrollBy(by * Math.ceil(height() * SCROLL_STEP))) setChosen(current);
      else return false;
      setGoingUp(by < 0);
      return true;
    },

    /** Makes any link of the block at `index` current. */
    showLink(target: Link, index: number): void {
      const inView = stops().find((stop) => stop.link === target);
      if (inView) return choose(inView);
      const stop = stopsIn(page().blocks[index], page().layoutAt(index), 0).find(
        (each) => each.link === target,
      );
      setChosen(target);
      if (stop) goTo({ index, offset: stop.top - Math.floor(height() / 3) });
    },

    /** Scrolls to the element with a fragment name. Returns whether there is one. */
    showFragment(name: string): boolean {
      const isNamed = ({ ids }: { ids?: string[] }) => ids !== undefined && ids.indexOf(name) >= 0;
      const index = page().blocks.findIndex((block) => block.spans.some(isNamed));
      if (index < 0 && !/^(top)?$/i.test(name)) return false;
      const piece = page()
        .layoutAt(index)
        .pieces.find(({ span }) => isNamed(span));
      goTo(index < 0 ? TOP : { index, offset: piece?.y ?? 0 });
      // Near the end the view cannot rise to the target, and links before it are still in view.
      const after = page().blocks[index]?.spans ?? [];
      setChosen(after.slice(after.findIndex(isNamed)).find((span) => span.link)?.link);
      setGoingUp(false);
      return true;
    },
  };
}
