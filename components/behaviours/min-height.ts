import { createEffect, createSignal, type Accessor } from "solid-js";
import { useApplication, useResponder, useTheme } from "../../src/index.js";

/** In font sizes: a line of Arabic or Devanagari. */
export const TALLEST_LINE = 1.6;

/** How many rows of a list or a document are worth reading at a time. */
export const FEWEST_ROWS = 3;

/**
 * The minimum height of a view that fills its window. It is `wanted`, or in a small window little enough for a field
 * to fit beside it, but never below `floor`. `Watch` goes directly inside the view.
 */
export function createMinHeight(
  wanted: Accessor<number>,
  floor: Accessor<number>,
): [height: Accessor<number>, Watch: () => undefined] {
  const theme = useTheme();
  const [viewport, setViewport] = createSignal(0);

  function height(): number {
    const { row, smallFont, space } = theme().sizes;
    // With the window's padding, and the gap between the two.
    const field = row + Math.ceil(smallFont * TALLEST_LINE) + 4 * space;
    return Math.max(floor(), Math.min(wanted(), viewport() - field));
  }

  function Watch(): undefined {
    const view = useResponder();
    const application = useApplication();
    createEffect(() => {
      // Its own bounds change when it is first laid out, and as a rule when its window's do.
      if (application.height === 0 || view.bounds.width === 0) return;
      // Where nothing scrolls, what it took from its neighbours could not be reached.
      setViewport(view.scrollParent?.bounds.height ?? 0);
    });
    return undefined;
  }

  return [height, Watch];
}
