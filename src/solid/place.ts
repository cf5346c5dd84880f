import { findLandmark, isPlace, landmarksIn, placeIn, type Place } from "../engine/focus/place.js";
import { edgeTarget } from "../engine/focus/targets.js";
import { componentOf, type Responder } from "../engine/tree/responder.js";
import { useOuter } from "./contexts.js";
import { responderOf } from "./handle.js";
import { onDispose } from "./internals.js";
import type { ResponderRef } from "./responder-ref.js";

export interface PlaceMemory {
  /** The window's focus and scroll, as a value for JSON. Until `restore` has finished, it is what that was given. */
  save(): unknown;
  /**
   * Goes back to a saved place once the window is in front. It waits for content that is still loading, until the user
   * presses a key. What is no place is ignored.
   */
  restore(saved: unknown): void;
}

/** Saves and restores a window's focus and scroll position. The window does not have to exist yet. */
export function createPlaceMemory(window: () => ResponderRef | undefined): PlaceMemory {
  const { application } = useOuter("createPlaceMemory()").tree.stage;
  const { tree, focus, navigation, dispatcher, afterCommit } = application;
  const layer = () => responderOf(window());
  let pending: { place: Place; done: Set<unknown>; end: () => void } | undefined;
  /** The place before a key that may prove to have changed nothing. */
  let beforeKey: string | undefined;
  /** What was last tried for each part of the place, so that nothing is tried twice in vain. */
  const tried = new Map<unknown, unknown>();
  const isNews = (part: unknown, attempt: unknown) =>
    tried.get(part) !== attempt && Boolean(tried.set(part, attempt));

  function approach({ kept, scrolled, focus: target }: Place, done: Set<unknown>, within: Responder): void {
    const all = landmarksIn(within);
    for (const part of kept)
      if (!done.has(part) && findLandmark(part[0], all)[0]?.props.keepPlace?.restore(part[1])) done.add(part);

    if (target && !done.has(target)) {
      const [found, isExact] = findLandmark(target, all);
      const canFocus = found && edgeTarget(found, false);
      if (canFocus && isExact) done.add(target);
      // Focus scrolls to its control, so the offsets follow in the next commit.
      if (canFocus && isNews(target, found)) return focus.request(found);
    }

    for (const part of scrolled) {
      const [at, x, y] = part;
      const [found] = done.has(part) ? [] : findLandmark(at, all);
      if (
        !found ||
        !isNews(part, `${found.id} ${found.extentWidth} ${found.extentHeight} ${tree.focusTarget?.id ?? 0}`)
      )
        continue;
      navigation.scroll(found, x, y);
      if (found.scrollX === x && found.scrollY === y && (!target || done.has(target))) done.add(part);
    }
    if (done.size === kept.length + scrolled.length + Number(target !== undefined)) pending?.end();
  }

  function onCommit(): void {
    const within = layer();
    if (beforeKey !== undefined && (!within?.focused || beforeKey !== JSON.stringify(placeIn(within))))
      pending?.end();
    beforeKey = undefined;
    if (pending && within?.focused) approach(pending.place, pending.done, within);
  }

  onDispose(() => pending?.end());
  return {
    save() {
      const within = layer();
      return pending?.place ?? (within && placeIn(within));
    },
    restore(place) {
      pending?.end();
      if (!isPlace(place)) return;
      // A key while there is nothing to act on, as when the page is loading, has changed nothing.
      const unregister = dispatcher.handlers.register(
        tree.root,
        { events: ["key", "pointer-down", "wheel"], before: true, builtIn: true },
        () => {
          const within = layer();
          if (!within?.focused || tree.focusTarget?.layer) return;
          // A list that waits for its rows has focus itself.
          const control = componentOf(tree.focusTarget ?? within);
          if (!landmarksIn(control).some(({ props }) => props.keepPlace)) return pending?.end();
          beforeKey ??= JSON.stringify(placeIn(within));
          tree.onChange();
        },
      );
      const end = () => {
        pending = beforeKey = undefined;
        tried.clear();
        afterCommit.delete(onCommit);
        unregister();
      };
      pending = { place, done: new Set(), end };
      afterCommit.add(onCommit);
      tree.onChange();
    },
  };
}
