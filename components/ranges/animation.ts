import { createSignal, type Accessor } from "solid-js";
import { createTimer } from "../../src/index.js";

/** Slow enough to spare the battery, and on a Cloud Phone the user's data. */
const FRAME_TIME = 125;

/** Counts round and round through `frames` while `running`, and never while the applet is suspended. */
export function createAnimation(frames: number, running: Accessor<boolean>): Accessor<number> {
  const [frame, setFrame] = createSignal(0);
  createTimer(
    () => setFrame((last) => (last + 1) % frames),
    () => running() && FRAME_TIME,
    { repeat: true },
  );
  return frame;
}
