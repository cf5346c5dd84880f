import { reportError } from "../tree/errors.js";
import type { Responder } from "../tree/responder.js";

/** Commits in a row, each following what the one before reported, after which it counts as a loop. */
const MOST_ROUNDS = 50;
/** Waiting for quiet has a cost, so these many commits pass first, be they in a row or not. */
const UNWATCHED_ROUNDS = 20;

/** Cuts off a loop in which layout changes a signal and the signal changes layout. */
export class LoopGuard {
  private rounds = 0;
  private suspect: Responder | undefined;

  /** `whenQuiet` calls back once no more commits follow. */
  constructor(private readonly whenQuiet: (work: () => void) => void) {}

  /** Runs a commit's notifications, which return a responder that someone heard about. */
  report(notify: (muted: boolean) => Responder | undefined): void {
    if (this.suspect && ++this.rounds === UNWATCHED_ROUNDS) this.whenQuiet(() => this.reset());
    if (!this.suspect || this.rounds <= UNWATCHED_ROUNDS + MOST_ROUNDS) {
      this.suspect = notify(false) ?? this.suspect;
      return;
    }
    notify(true);
    const message =
      `Layout and signals changed each other ${MOST_ROUNDS} times without settling. ` +
      "Something that reads this responder's bounds, scroll or focus also changes them.";
    reportError(this.suspect, "layout", new Error(message));
    this.reset();
  }

  reset(): void {
    this.rounds = 0;
    this.suspect = undefined;
  }
}
