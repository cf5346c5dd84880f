import { createSignal } from "solid-js";
import { createTimer } from "../../src/index.js";

/** Longer than the gap between the taps of someone who deletes, in milliseconds. */
const PAUSE = 800;

/** Keeps one tap of clear too many in the field that it has emptied, where it would close the window. */
export function createClearGuard() {
  const [deleting, setDeleting] = createSignal(false);
  const timer = createTimer(
    () => setDeleting(false),
    () => deleting() && PAUSE,
  );
  function onDelete(): true {
    setDeleting(true);
    timer.restart();
    return true;
  }
  return {
    onDelete,
    /** For a clear that finds nothing to delete: whether it stays in the field. */
    keeps: (): boolean => deleting() && onDelete(),
    end: (): void => void setDeleting(false),
  };
}
