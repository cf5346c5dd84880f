import type { Key } from "../events/keys.js";
import type { TextInput } from "../tree/props.js";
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
  private last: { time: number; isTyping: boolean; asks: boolean } | undefined;
  private strayUntil = -Infinity;
  /** A space presses a button, and one who was typing does not mean that even after a pause. */
  private typingUntil = -Infinity;

  constructor(private readonly clock: Clock) {}

  /** Notes a key or, without one, a character or an edit. Returns whether it is a stray. */
  note(key: Key | undefined, field: TextInput | undefined): boolean {
    const time = this.clock.now();
    if (
      time < (key || field ? this.strayUntil : Math.max(this.strayUntil, this.typingUntil)) &&
      key !== "end"
    ) {
      // Typing may go on for long by one who looks at the keypad. An answer is tried again by one who has seen.
      if (!isAnswer(key)) this.strayUntil = time + REACTION_TIME;
      return true;
    }
    const edits = field && (key === "clear" || (key === "select" && field.kind === "multiline"));
    this.last = { time, isTyping: field !== undefined, asks: isAnswer(key) && !edits };
    this.end();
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
    if (!last || (last.asks && timerSetAt >= last.time)) return;
    if (time >= last.time + (last.isTyping ? TYPING_FOR : BUSY_FOR)) return;
    this.strayUntil = time + REACTION_TIME;
    if (last.isTyping) this.typingUntil = time + TYPING_FOR;
  }

  /** The user has seen the dialog, or it has gone. */
  end(): void {
    this.strayUntil = this.typingUntil = -Infinity;
  }
}
