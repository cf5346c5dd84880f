import { createRenderEffect, on, type Accessor } from "solid-js";
import { useApplication, type ResponderRef } from "../../../src/index.js";
import { createReveal } from "./reveal.js";

/**
 * Keeps focus on the cell of a calendar's day. Every cell can take focus, so that a click or a screen reader can
 * choose it, but focus that comes in from another control must not change the day.
 */
export function createDayFocus(
  calendar: Accessor<ResponderRef>,
  cursor: Accessor<number>,
  choose: (index: number) => void,
) {
  const application = useApplication();
  const reveal = createReveal(calendar);
  const cells: ResponderRef[] = [];
  const focusCursor = () => cells[cursor()]?.focus();
  let isInside = false;

  createRenderEffect(on(cursor, () => isInside && focusCursor()));

  return {
    register: (index: number, cell: ResponderRef) => void (cells[index] = cell),
    onBlur: () => void (isInside = false),

    /** Calls `choose` if the user went to this cell on purpose. */
    onCellFocus(index: number): void {
      if (!isInside) reveal();
      else if (index !== cursor()) choose(index);
      isInside = true;
      if (index !== cursor()) focusCursor();
    },

    /** Goes to the control before or after the calendar. Returns whether there is one. */
    leave(backward: boolean): boolean {
      const open = cells.filter((cell) => cell.enabled);
      open[backward ? 0 : open.length - 1]?.focus();
      const hasLeft = backward ? application.focusPrevious() : application.focusNext();
      if (!hasLeft) focusCursor();
      return hasLeft;
    },
  };
}
