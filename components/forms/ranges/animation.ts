import { createSignal, type Accessor } from "solid-js";
import { createTimer } from "../../../src/index.js";
import { createSight } from "../../behaviours/sight.js";

/** Slow enough to spare the battery, and on a Cloud Phone the user's data. */
const FRAME_TIME = 125;

/** Counts round through `frames` while `running`, unless unseen or suspended. Read the count only when painting. */
export function createAnimation(frames: number, running: Accessor<boolean>): Accessor<number> {
  const [frame, setFrame] = createSignal(0);
  const sight = createSight();
  const advance = () => setFrame((last) => (last + 1) % frames);
  createTimer(
    () => sight.step(advance),
    () => running() && sight.seen() && FRAME_TIME,
    { repeat: true },
  );
  function paintedFrame(): number {
    sight.onPaint();
    return frame();
  }
  return paintedFrame;
}
