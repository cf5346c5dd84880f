import type { Clock } from "../../../engine/runtime/host.js";
import type { InputSink } from "../input-sink.js";
import { createAxes, type AxisReader } from "./axes.js";
import { createButtons } from "./buttons.js";
import type { Capabilities } from "./capabilities.js";
import { EV_ABS, EV_KEY, EV_REL, EV_SYN, SYN_DROPPED, SYN_REPORT } from "./event-codes.js";
import { createHeldKeys } from "./held-keys.js";
import type { InputOptions } from "./input-options.js";
import type { InputRecord } from "./input-records.js";
import { createTouch, type TouchArea } from "./touch.js";

/** Where the events of input devices go. */
export interface InputTarget {
  readonly sink: InputSink;
  readonly clock: Clock;
  readonly touchArea: TouchArea;
  /** Ctrl+C was pressed. */
  readonly interrupt: () => void;
}

/** Turns one device's records into keys, text and touches. */
export function createInputEvents(
  device: Capabilities,
  axisOf: AxisReader,
  options: InputOptions,
  target: InputTarget,
) {
  const { sink } = target;
  const held = createHeldKeys(sink, target.clock);
  const buttons = createButtons(device, options.keyCodes ?? {}, held, target.interrupt);
  const takeAxis = createAxes({ device, axisOf, reverse: options.reverse ?? false, held, sink });
  const touch = createTouch(device, axisOf, options.touch ?? {}, target.touchArea, sink);
  let skipping = false;

  function releaseAll(): void {
    held.releaseAll();
    buttons.reset();
    touch.reset();
  }

  return {
    releaseAll,
    take(record: InputRecord): void {
      const { type, code } = record;
      if (type === EV_SYN && code === SYN_DROPPED) {
        // The kernel's queue overran, and a release may be among what it lost.
        skipping = true;
        releaseAll();
      } else if (skipping) {
        skipping = type !== EV_SYN || code !== SYN_REPORT;
      } else {
        if (type === EV_KEY) buttons.take(record);
        if (type === EV_REL || type === EV_ABS) takeAxis(record);
        touch.take(record);
      }
    },
  };
}
