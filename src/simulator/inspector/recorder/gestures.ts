import type { PointerPayload as Point } from "../../../engine/events/events.js";
import type { Application } from "../../../engine/runtime/application.js";
import { isWithin, layerOf, Tier, componentOf } from "../../../engine/tree/responder.js";
import { responderAt } from "../../../input/pointer/hit-test.js";
import type { Pointer } from "../../../input/pointer/pointer.js";
import { intercept } from "./intercept.js";
import type { Action, Step } from "./recording.js";
import type { Timeline } from "./timeline.js";
import type { Typing } from "./typing.js";

/** A pointer that moves no more than this many pixels still makes a tap. */
const SLOP = 8;

const pointAt = (x: number, y: number): Point => ({ x: Math.floor(x), y: Math.floor(y) });

function calling(method: string, points: readonly Point[], ...rest: number[]): Action {
  const args = [...points.map(({ x, y }) => `{ x: ${x}, y: ${y} }`), ...rest];
  return { kind: "pointer", code: `applet.${method}(${args.join(", ")});` };
}

/** Reduces a path to its start, its first move (which decides the axis), its turning points and its end. */
const cornersOf = (path: readonly Point[]) =>
  path.reduce<Point[]>((kept, c) => {
    const [a, b] = kept.slice(-2);
    const goesOn = a && b && (b.x - a.x) * (c.x - b.x) >= 0 && (b.y - a.y) * (c.y - b.y) >= 0;
    return [...(kept.length > 2 && goesOn ? kept.slice(0, -1) : kept), c];
  }, []);

/** Near a diagonal, the short moves of the kit's `drag` could lock the drag to the other axis than the user's did. */
function startsDiagonally([start, next]: Gesture["path"]): boolean {
  if (!next) return false;
  const [across, down] = [Math.abs(next.x - start.x), Math.abs(next.y - start.y)];
  return Math.hypot(across, down) >= 20 && Math.abs(across - down) < Math.hypot(across, down) / 5;
}

/** Whether a point is on the keys that the screen shows, or on the focused field's strip of letters. */
function hitsKeys({ tree }: Application, { x, y }: Point): boolean {
  const target = responderAt(tree, x, y);
  const { tier, owner } = (target && layerOf(target))?.layer ?? {};
  if (tier === Tier.keypad) return true;
  const field = tree.focusTarget;
  return Boolean(
    tier !== Tier.softkeys && owner && field?.props.textInput && isWithin(owner, componentOf(field)),
  );
}

interface Gesture {
  readonly steps: [Step, ...Step[]];
  readonly path: [Point, ...Point[]];
  /** The timeline's count of fired timers and frames when the gesture began. */
  readonly callbacks: number;
  readonly isOnKeys: boolean;
}

/** Records taps, drags and the wheel in one start of the applet. */
export function recordGestures(
  timeline: Timeline,
  application: Application,
  pointer: Pointer,
  typing: Typing,
) {
  let gesture: Gesture | undefined;

  /** Whether the kit's `tap` or `drag`, which take no time, would do the same. */
  const isPlain = ({ steps, callbacks }: Gesture) =>
    callbacks === timeline.callbacks() &&
    !timeline.isLooping() &&
    timeline.steps
      .slice(timeline.steps.indexOf(steps[0]))
      .every((step) => steps.includes(step) || step.action.kind === "settle");

  function begin(action: Action, current: Gesture): void {
    current.steps.push(isPlain(current) ? timeline.add(action) : timeline.begin(action));
  }

  // Touches are treated as a mouse, because a finger flings a list at a speed that a test cannot repeat.
  const down = pointer.down.bind(pointer);
  pointer.down = (x, y) => down(x, y, false);

  intercept(timeline, pointer, "down", (call, x, y) => {
    const start = pointAt(x, y);
    const step = timeline.begin(calling("pointerDown", [start]));
    const isOnKeys = hitsKeys(application, start);
    gesture = { steps: [step], path: [start], callbacks: timeline.callbacks(), isOnKeys };
    call();
  });

  intercept(timeline, pointer, "move", (call, x, y) => {
    if (!gesture) return call();
    const point = pointAt(x, y);
    const last = gesture.path.at(-1) as Point;
    if (Math.hypot(point.x - last.x, point.y - last.y) <= (gesture.path.length > 1 ? 0 : SLOP)) return call();
    gesture.path.push(point);
    begin(calling("pointerMove", [point]), gesture);
    return call();
  });

  intercept(timeline, pointer, "up", (call, x, y) => {
    pointer.move(x, y);
    const ended = gesture;
    gesture = undefined;
    if (!ended) return call();
    const { steps, path } = ended;
    if (isPlain(ended) && !startsDiagonally(path)) {
      timeline.mergeInto(steps[0], calling(path.length > 1 ? "drag" : "tap", cornersOf(path)));
      steps.length = 1;
    } else begin(calling("pointerUp", []), ended);
    return ended.isOnKeys ? typing.notePointer(steps, call) : call();
  });

  intercept(timeline, pointer, "cancel", (call) => {
    if (gesture) timeline.begin({ kind: "pointer", code: "applet.pointerUp({ cancel: true });" });
    gesture = undefined;
    call();
  });

  intercept(timeline, pointer, "wheel", (call, x, y, deltaX, deltaY) => {
    timeline.begin(calling("wheel", [pointAt(x, y)], ...(deltaX ? [deltaY, deltaX] : [deltaY])));
    return call();
  });

  return { isDown: () => gesture !== undefined, forget: () => void (gesture = undefined) };
}
