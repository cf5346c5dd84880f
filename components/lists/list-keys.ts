import { createEffect, onCleanup } from "solid-js";
import {
  useApplication,
  useLocale,
  type TextDirection,
  type FocusDirection,
  type KeyEvent,
  type KeyTable,
  type ResponderRef,
  type VirtualRowsRef,
} from "../../src/index.js";
import type { Cursor } from "./cursor.js";
import { itemStep, lineStep, loopStep, pageStep, sideStep, type Stepper } from "./steps.js";

/** The parts of a list that its keys work on. */
export interface ListParts<Item> {
  readonly cursor: Cursor<Item>;
  readonly viewport: () => ResponderRef;
  readonly rows: () => VirtualRowsRef;
  readonly shape: () => "column" | "row" | "grid";
  /** Brings focus back from a row whose click a controlled list refused. Returns whether it had to. */
  readonly recoverFocus: () => boolean;
}

/** A list's arrows. One that has nowhere to go is left to whatever is around the list. */
export function createListKeys<Item>(
  props: { pageKeys?: boolean; loop?: boolean; dir?: TextDirection },
  { cursor, viewport, rows, shape, recoverFocus }: ListParts<Item>,
): KeyTable {
  const application = useApplication();
  const locale = useLocale(props);

  function take(stepper: Stepper, key: FocusDirection): boolean {
    const place = cursor.place();
    if (!place) return false;
    if (recoverFocus()) return true;
    const isForward = key === "down" || key === (locale().direction === "ltr" ? "right" : "left");
    const step = stepper(rows(), cursor.source(), place.index, isForward ? 1 : -1);
    if (!step) return false;
    if ("scrollBy" in step) rows().scrollBy(step.scrollBy);
    else cursor.moveTo(step.index, step.offset);
    return true;
  }

  const along = (key: FocusDirection) =>
    take(lineStep, key) || (props.loop && (application.moveFocus(key) || take(loopStep, key)));
  function vertical(key: FocusDirection): boolean | undefined {
    if (application.navigation === "linear") return take(shape() === "grid" ? itemStep : lineStep, key);
    return shape() !== "row" && along(key);
  }
  function horizontal(key: FocusDirection): boolean | undefined {
    if (shape() === "row") return along(key);
    return shape() === "grid" ? take(sideStep, key) : props.pageKeys && take(pageStep, key);
  }

  function turnPage(event: KeyEvent): boolean {
    if (props.pageKeys !== undefined || shape() === "row") return false;
    const key = event.key === "left" ? "left" : "right";
    return application.moveFocus(key) || take(shape() === "grid" ? itemStep : pageStep, key);
  }

  // At the root, so that Tabs and every other handler around the list come first.
  const rule = { events: "key", keys: ["left", "right"], builtIn: true } as const;
  createEffect(() => viewport().focused && onCleanup(application.root.registerHandler(rule, turnPage)));

  return {
    up: () => vertical("up"),
    down: () => vertical("down"),
    left: () => horizontal("left"),
    right: () => horizontal("right"),
  };
}
