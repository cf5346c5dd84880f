import { setTimeout } from "node:timers/promises";
import { isKey, KEYS, type Key } from "../../engine/events/keys.js";
import { graphemes } from "../../engine/text/graphemes.js";
import { ignoring } from "../../services/errors.js";
import { LONGEST_TIMEOUT } from "../../services/time/longest-timeout.js";
import { FRAME_TIME, type FakeClock } from "./fake-clock.js";
import type { InputSink } from "./input-sink.js";
import type { Point } from "./panel.js";
import type { PendingWork } from "./pending-work.js";
import type { RunningApplet } from "./running-applet.js";

export function checkedKey(key: unknown): Key {
  if (isKey(key)) return key;
  throw new Error(`${JSON.stringify(key)} is no key of the handset. Use one of: ${KEYS.join(" ")}.`);
}

function checkedPoint(user: string, point: unknown): Point {
  const { x, y } = (point ?? {}) as Point;
  if (Number.isFinite(x) && Number.isFinite(y)) return { x, y };
  throw new TypeError(`${user} got x = ${x} and y = ${y}. Give numbers, in the screen's pixels.`);
}

const DRAG_STEPS = 8;

interface ControlOptions {
  readonly sink: InputSink;
  readonly paint: () => void;
  /** Resolves once the display has all that is painted. */
  readonly sent: () => Promise<unknown> | undefined;
  readonly manualClock: FakeClock | undefined;
  /** All that the applet may be waiting for. */
  readonly work: readonly PendingWork[];
  readonly ending: AbortSignal;
}

/** How a program gives an applet keys, text, touches and time. */
export function createControls(options: ControlOptions): Omit<RunningApplet, "png" | "stop" | "closed"> {
  const { sink, paint, sent, manualClock, work, ending } = options;
  const finishWork = async () => (await Promise.all(work.map((each) => each.finish()))).includes(true);

  /** Waits until the applet is idle. It loops, because storage, pictures and tasks can each start one another. */
  async function settle(): Promise<void> {
    await finishWork();
    do manualClock?.advance(0);
    while (await finishWork());
    paint();
    await sent();
  }

  async function inTurn<Step>(steps: Iterable<Step>, act: (step: Step) => void): Promise<void> {
    await settle();
    for (const step of steps) {
      act(step);
      await settle();
    }
  }

  function tapKey(key: Key, character?: string): void {
    sink.down(key, false, character);
    sink.up(key, true);
  }

  function stroke([from, to]: readonly [Point, Point]): void {
    // This is a mouse and not a finger, since how far a fling glides would depend on the machine's speed.
    sink.pointer()?.down(from.x, from.y, false);
    for (let step = 1; step <= DRAG_STEPS && from !== to; step++) {
      const between = (axis: "x" | "y") =>
        Math.round(from[axis] + ((to[axis] - from[axis]) * step) / DRAG_STEPS);
      sink.pointer()?.move(between("x"), between("y"));
    }
    sink.pointer()?.up(to.x, to.y);
  }

  return {
    press: async (...keys) => inTurn(keys.map(checkedKey), tapKey),
    async type(text) {
      if (typeof text !== "string") throw new TypeError("type() takes a string.");
      await inTurn(graphemes(text), (character) => {
        if (/^[\r\n]/.test(character)) tapKey("select");
        else if (isKey(character)) tapKey(character, character);
        else sink.type(character);
      });
    },
    async tap({ x, y }) {
      const point = checkedPoint("tap()", { x, y });
      await inTurn([[point, point] as const], stroke);
    },
    drag: async (from, to) =>
      inTurn([[checkedPoint("drag()", from), checkedPoint("drag()", to)] as const], stroke),
    keyDown: (key, { repeat = false } = {}) => sink.down(checkedKey(key), repeat),
    keyUp: (key) => sink.up(checkedKey(key), true),
    async wait(time) {
      if (!(time >= 0 && time <= LONGEST_TIMEOUT))
        throw new Error(`wait() got ${time}. Give milliseconds, from 0 to 24 days.`);
      if (!manualClock) await setTimeout(time, undefined, { signal: ending }).catch(ignoring("ABORT_ERR"));
      // In steps, so that what one timer begins is done before a later one fires.
      for (let left = time; manualClock && left > 0 && !ending.aborted; left -= FRAME_TIME) {
        await finishWork();
        manualClock.advance(Math.min(left, FRAME_TIME));
      }
      await settle();
    },
  };
}
