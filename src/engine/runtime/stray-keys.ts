import type { Key } from "../events/keys.js";
import type { TextInput } from "../tree/props.js";
import type { Clock } from "./host.js";

/** How long it takes to notice a dialog and stop, in milliseconds. */
const REACTION_TIME = 700;
/** A user counts as busy for this long after a key, and for longer after typing, where pauses are longer. */
const BUSY_FOR = 1000;
const TYPING_FOR = 5000;

/** The keys with which a user asks for something, or answers. */
const isAnswer = (key: Key | undefined) => key !== undefined && /^(select|clear|soft-)/.test(key);

/** Keeps keys that were meant for what was on the screen from a dialog that has opened by itself. */
export class StrayKeys {
  private last: { time: number; isTyping: boolean; asks: boolean } | undefined;
  private strayUntil = -Infinity;
  /** Until then characters are ignored, since a space that was meant for a text field would press a button. */
  private typingUntil = -Infinity;

  constructor(private readonly clock: Clock) {}

  /** Notes a key or, without one, a character or an edit. Returns whether it is a stray. */
  note(key: Key | undefined, field: TextInput | undefined): boolean {
    const time = this.clock.now();
    if (
      time < (key || field ? this.strayUntil : Math.max(this.strayUntil, this.typingUntil)) &&
      key !== "end"
    ) {
      // Someone who looks at the keypad may keep typing, so that extends the wait. Someone who repeats an answer has seen the dialog.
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
    // A dialog that follows select through a promise or a new timer was asked for by that key.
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
