import { textOverflowOf } from "../tree/text-lines.js";
import type { Responder } from "../tree/responder.js";
import { setProp } from "../tree/set-prop.js";
import { showsFocus } from "../tree/style.js";
import type { Tree } from "../tree/tree.js";
import type { Cancel } from "./host.js";

const PAUSE = 1000;
const STEP_TIME = 50;
const STEP = 2;
/** A marquee stops after this many passes, since every repaint costs battery, and on a Cloud Phone the user's data. */
const PASSES = 3;

/** Slides the text that does not fit in responders whose marquee is on. */
export class Marquees {
  private readonly running = new Map<Responder, { end: number; cancel?: Cancel }>();

  constructor(
    private readonly tree: Tree,
    private readonly later: (step: () => void, delay: number) => Cancel,
  ) {}

  update(): void {
    this.tree.marquees.forEach((responder) => {
      const { marquee } = responder.props;
      const isOn = responder.visible && (marquee === "focused" ? showsFocus(responder) : marquee);
      const end = isOn ? textOverflowOf(responder) : 0;
      if (!isOn) this.tree.marquees.delete(responder);
      const before = this.running.get(responder);
      if (end === (before?.end ?? 0)) return;
      before?.cancel?.();
      this.running.delete(responder);
      setProp(responder, "marqueeOffset", undefined);
      if (end > 0) this.start(responder, end);
    });
  }

  private start(responder: Responder, end: number): void {
    const run: { end: number; cancel?: Cancel } = { end };
    const slide = (offset: number, passesLeft: number) => {
      setProp(responder, "marqueeOffset", Math.min(offset, end));
      run.cancel =
        offset < end
          ? this.later(() => slide(offset + STEP, passesLeft), STEP_TIME)
          : this.later(() => rewind(passesLeft - 1), PAUSE);
    };
    const rewind = (passesLeft: number) => {
      setProp(responder, "marqueeOffset", undefined);
      if (passesLeft > 0) run.cancel = this.later(() => slide(STEP, passesLeft), PAUSE);
    };
    this.running.set(responder, run);
    rewind(PASSES);
  }
}
