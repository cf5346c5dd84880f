import type { Key } from "../events/keys.js";
import type { Clock } from "./host.js";

/** How long it takes to notice a dialog and stop, in milliseconds. */
const REACTION_TIME = 700;
/** A user who pressed a key this recently is still at it. One who types stops to think for longer. */
const BUSY_FOR = 1000;
const TYPING_FOR = 5000;

/** The keys with which a user asks for something, or answers. */
const isAnswer = (key: Key | undefined) => key !== undefined && /^(select|clear|soft-)/.test(key);

/** Keeps keys that were meant for what was on the screen from a dialog that has opened by itself. */
export class StrayKeys {
  private last: { time: number; busyUntil: number; asks: boolean } | undefined;
  private strayUntil = -Infinity;

  constructor(private readonly clock: Clock) {}

  /** Notes a key or, without one, a character or an edit. Returns whether it is a stray. */
  note(key: Key | undefined, inField: boolean): boolean {
    const time = this.clock.now();
    if (time < this.strayUntil && key !== "end") {
      // Typing may go on for long by one who looks at the keypad. An answer is tried again by one who has seen.
      if (!isAnswer(key)) this.strayUntil = time + REACTION_TIME;
      return true;
    }
    const asks = isAnswer(key) && !(inField && key === "clear");
    this.last = { time, busyUntil: time + (inField ? TYPING_FOR : BUSY_FOR), asks };
    return false;
  }

  /** The last key has opened or closed a layer, as a menu's access key does, so more may follow from it. */
  onAsked(): void {
    if (this.last) this.last.asks = true;
  }

  /** A dialog has opened outside any key's dispatch. `timerSetAt` is when the timer was set that opened it, if one did. */
  onDialog(timerSetAt = Infinity): void {
    const { last } = this;
    const time = this.clock.now();
    // What follows select by way of a promise or a new timer is that key's doing.
    if (last && time < last.busyUntil && (!last.asks || timerSetAt < last.time))
      this.strayUntil = time + REACTION_TIME;
  }

  /** The user has seen the dialog, or it has gone. */
  end(): void {
    this.strayUntil = -Infinity;
  }
}
