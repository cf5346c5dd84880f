import { createSignal, type JSX } from "solid-js";
import { Handler } from "../../src/index.js";

const ROOM = 6;

/** The end padding that keeps a scroller's content clear of its scroll bar. `Watch` goes inside the scroller. */
export function createScrollbarRoom(): [room: () => number, Watch: () => JSX.Element] {
  const [overflows, setOverflows] = createSignal(false);
  const Watch = () => (
    <Handler
      before
      events="scroll"
      onEvent={(event) => void setOverflows(event.extentHeight > event.viewportHeight)}
    />
  );
  const room = () => (overflows() ? ROOM : 0);
  return [room, Watch];
}
