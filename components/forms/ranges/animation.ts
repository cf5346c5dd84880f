import { createSignal, type Accessor } from "solid-js";
import { createTimer } from "../../../src/index.js";
import { createPaintWatch } from "../../behaviours/paint-watch.js";

/** Slow enough to spare the battery, and on a Cloud Phone the user's data. */
const FRAME_TIME = 125;

/** Counts round through `frames` while `running`, unless unseen or suspended. Read the count only when painting. */
export function createAnimation(frames: number, running: Accessor<boolean>): Accessor<number> {
  const [frame, setFrame] = createSignal(0);
  const paintWatch = createPaintWatch();
  const advance = () => setFrame((last) => (last + 1) % frames);
  createTimer(
    () => paintWatch.step(advance),
    () => running() && paintWatch.seen() && FRAME_TIME,
    { repeat: true },
  );
  function paintedFrame(): number {
    paintWatch.onPaint();
    return frame();
  }
  return paintedFrame;
}
