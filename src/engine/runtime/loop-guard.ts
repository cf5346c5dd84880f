import { reportError } from "../tree/errors.js";
import type { Responder } from "../tree/responder.js";

/** It is a loop once this many commits in a row were each caused by the notifications of the one before. */
const MOST_ROUNDS = 50;
/** Watching for the end of a run of commits has a cost, so it starts only after this many. */
const UNWATCHED_ROUNDS = 20;

/** Cuts off a loop in which layout changes a signal and the signal changes layout. */
export class LoopGuard {
  private rounds = 0;
  private suspect: Responder | undefined;

  /** `whenQuiet` calls back once no more commits follow. */
  constructor(private readonly whenQuiet: (work: () => void) => void) {}

  /** Runs a commit's notifications, which return a responder that had a listener, if any had. */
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
