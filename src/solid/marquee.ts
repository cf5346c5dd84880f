import { createEffect, createMemo, onCleanup, type Accessor } from "solid-js";
import type { Cancel } from "../runtime/host.js";
import type { Responder } from "../tree/responder.js";
import { setProp } from "../tree/set-prop.js";
import { useScope } from "./scope.js";

const PAUSE = 1000;
const STEP_TIME = 50;
const STEP = 2;
/** Then it rests: every repaint costs battery, and on a Cloud Phone the user's data. */
const PASSES = 3;

/** Slides a label's text by `overflow` pixels, while there are any. */
export function createMarquee(label: Responder, overflow: Accessor<number>): void {
  const { application } = useScope("<Label>").stage;
  const distance = createMemo(overflow);
  createEffect(() => {
    const end = distance();
    if (end === 0) return;
    let cancel: Cancel;
    const show = (offset: number | undefined) =>
      application.batch(() => setProp(label, "marqueeOffset", offset));
    const later = (delay: number, step: () => void) => (cancel = application.timers.setTimeout(step, delay));
    const slide = (offset: number, passesLeft: number) => {
      if (offset < end) later(STEP_TIME, () => slide(offset + STEP, passesLeft));
      else later(PAUSE, () => rewind(passesLeft - 1));
      show(Math.min(offset, end));
    };
    const rewind = (passesLeft: number) => {
      if (passesLeft > 0) later(PAUSE, () => slide(STEP, passesLeft));
      show(undefined);
    };
    rewind(PASSES);
    onCleanup(() => {
      cancel();
      show(undefined);
    });
  });
}
