import type { RowWindow } from "../../engine/layout/row-window.js";
import type { Application } from "../../engine/runtime/application.js";
import { distanceBetween } from "../../engine/scroll/row-anchor.js";
import { scrollersAround } from "../../engine/scroll/scrolling.js";
import { scrollRangeX, scrollRangeY } from "../../engine/tree/regions.js";
import { componentOf, type Responder } from "../../engine/tree/responder.js";
import { sendKey } from "../send-key.js";

export type Axis = "x" | "y";

/** One move takes no more rows than this, however wild the wheel. */
const MOST_STEPS = 200;

function canScroll(scroller: Responder, axis: Axis, by: number): boolean {
  const [offset, range] =
    axis === "x" ? [scroller.scrollX, scrollRangeX(scroller)] : [scroller.scrollY, scrollRangeY(scroller)];
  return scroller.visible && (by < 0 ? offset > 0 : by > 0 && offset < range);
}

/** A list keeps its current row in view, so whenever that stops it, an arrow takes the next row. Each step is a commit. */
function panRows(application: Application, scroller: Responder, axis: Axis, by: number): void {
  const rows = scroller.windowing as RowWindow;
  const sideways = by > 0 === Boolean(scroller.props.rightToLeft) ? "left" : "right";
  const arrow = axis === "x" ? sideways : by > 0 ? "down" : "up";
  let left = by;
  const take = (step: () => boolean) => {
    const before = rows.view;
    const acted = application.hostEvent(step);
    left -= distanceBetween(before, rows.view);
    return acted;
  };
  const goesOn = () => left * by > 0 && canScroll(scroller, axis, by);
  for (let steps = 0; steps < MOST_STEPS && goesOn(); steps++) {
    // No further than some row stays in view, by which the distance is known.
    const distance = Math.sign(by) * Math.min(Math.abs(left), Math.max(1, rows.view.to >> 1));
    if (!take(() => rows.scrollBy(distance, distance)) && !take(() => sendKey(componentOf(scroller), arrow)))
      return;
  }
}

/** Scrolls the innermost scroller around `target` that can go that way, towards the right or the foot. Returns it. */
export function pan(
  application: Application,
  target: Responder,
  axis: Axis,
  by: number,
): Responder | undefined {
  const forward = (each: Responder) => (axis === "x" && each.props.rightToLeft ? -by : by);
  const scroller = [target, ...scrollersAround(target)].find(
    (each) => each.enabled && canScroll(each, axis, forward(each)),
  );
  if (!scroller) return undefined;
  const { skipsAnimation } = application;
  // Smooth scrolling would trail behind the finger.
  application.skipsAnimation = true;
  try {
    const [dx, dy] = axis === "x" ? [forward(scroller), 0] : [0, by];
    if (scroller.windowing) panRows(application, scroller, axis, dx + dy);
    else
      application.hostEvent(() =>
        application.navigation.scroll(scroller, scroller.scrollX + dx, scroller.scrollY + dy),
      );
  } finally {
    application.skipsAnimation = skipsAnimation;
  }
  return scroller;
}
