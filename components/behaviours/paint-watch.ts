import { createSignal } from "solid-js";

/**
 * Lets an animation rest while nobody can see it. What is covered or scrolled away is not painted, so a step that
 * led to no paint is the last, until a paint comes.
 */
export function createPaintWatch() {
  const [seen, setSeen] = createSignal(true);
  let awaitsPaint = false;
  return {
    seen,
    /** Takes a step that asks for a paint, if the last one got its own. */
    step(advance: () => void): void {
      if (awaitsPaint) return void setSeen(false);
      awaitsPaint = true;
      advance();
    },
    onPaint(): void {
      awaitsPaint = false;
      setSeen(true);
    },
  };
}
