import type { Settled } from "./view.js";

/** What a key does: scrolls through the current row, or goes to another, whose top may have a place to be. */
export type Step = { readonly scrollTo: number } | { readonly index: number; readonly offset?: number };

/** How much of the view an arrow and a page key scroll through a tall row. The first is the windows' own. */
const LINE = 0.4;
const PAGE = 0.9;

function scrollWithinRow(view: Settled, forward: boolean, share: number): Step | undefined {
  const unseen = forward ? view.offset + view.rowHeight - view.height : -view.offset;
  const distance = Math.min(unseen, Math.ceil(view.height * share));
  return distance > 0 ? { scrollTo: view.offset + (forward ? -distance : distance) } : undefined;
}

export function rowStep(view: Settled, forward: boolean): Step | undefined {
  const index = view.place.index + (forward ? 1 : -1);
  return scrollWithinRow(view, forward, LINE) ?? (index >= 0 && index < view.count ? { index } : undefined);
}

/** The new page begins with the first row that did not show whole, so that none is skipped. */
export function pageStep(view: Settled, forward: boolean): Step | undefined {
  if (!view.shares) return undefined;
  const within = scrollWithinRow(view, forward, PAGE);
  if (within) return within;
  const index = forward
    ? Math.min(view.count - 1, view.bottom > view.height ? view.last : view.last + 1)
    : Math.max(0, view.top < 0 ? view.first : view.first - 1);
  if (index === view.place.index) return undefined;
  return { index, offset: forward ? 0 : Infinity };
}
