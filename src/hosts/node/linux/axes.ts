import type { Key } from "../../../engine/events/keys.js";
import type { InputSink } from "../input-sink.js";
import { absoluteRole, isHat, isStepAxis, type Capabilities } from "./capabilities.js";
import { ABS_Y, EV_REL, REL_WHEEL } from "./event-codes.js";
import type { HeldKeys } from "./held-keys.js";
import type { InputRecord } from "./input-records.js";

/** An absolute axis as the kernel has it now. */
export interface Axis {
  readonly value: number;
  readonly min: number;
  readonly max: number;
}

/** Gives undefined where the kernel cannot be asked. */
export type AxisReader = (axis: number) => Axis | undefined;

interface AxesOptions {
  readonly device: Capabilities;
  readonly axisOf: AxisReader;
  readonly reverse: boolean;
  readonly held: HeldKeys;
  readonly sink: InputSink;
}

/** No hand turns a knob further than this between two reports. */
const MOST_STEPS = 64;
/** How far from its centre a stick presses an arrow, and how far back it lets go. The gap keeps it from chattering. */
const STICK_PRESS = 0.5;
const STICK_RELEASE = 0.3;

/** The shorter way round. The kernel's encoder driver gives the number of steps as its maximum, and never reports that value. */
function stepsBetween(from: number, to: number, axis: Axis | undefined): number {
  const span = axis ? axis.max - axis.min : Infinity;
  const distance = Math.abs(to - from);
  const direction = Math.sign(to - from);
  return distance > span / 2 && distance > 1 ? -direction * Math.max(1, span - distance) : to - from;
}

/** Turns encoders and wheels into taps of up and down, and hats and sticks into arrows that are held. */
export function createAxes({ device, axisOf, reverse, held, sink }: AxesOptions) {
  const ranges = new Map([...device.absolute].map((code) => [code, axisOf(code)]));
  const positions = new Map([...ranges].map(([code, axis]) => [code, axis?.value]));

  function turn(steps: number): void {
    const key = steps > 0 === reverse ? "up" : "down";
    for (let left = Math.min(Math.abs(steps), MOST_STEPS); left > 0; left--) {
      sink.down(key, false);
      sink.up(key, true);
    }
  }

  /** `amount` is from -1 to 1. Even axes lie across, and odd ones down. */
  function tilt(code: number, amount: number): void {
    const source = `axis ${code}`;
    const [less, more]: [Key, Key] = code % 2 ? ["up", "down"] : ["left", "right"];
    const key = amount < 0 ? less : more;
    if (held.keyAt(source) === key && Math.abs(amount) > STICK_RELEASE) return;
    held.release(source);
    if (Math.abs(amount) > STICK_PRESS) held.press(source, { key });
  }

  return ({ type, code, value }: InputRecord): void => {
    if (type === EV_REL) {
      // A wheel counts away from the user, which is up.
      if (isStepAxis(device, code)) turn(code === REL_WHEEL ? -value : value);
      return;
    }
    const [role, range] = [absoluteRole(device), ranges.get(code)];
    const deflection =
      range && range.max > range.min && (2 * (value - range.min)) / (range.max - range.min) - 1;
    if (isHat(code)) tilt(code, typeof deflection === "number" ? deflection : Math.sign(value));
    else if (role === "stick" && code <= ABS_Y && typeof deflection === "number") tilt(code, deflection);
    else if (role === "encoder") turn(stepsBetween(positions.get(code) ?? value, value, range));
    positions.set(code, value);
  };
}
