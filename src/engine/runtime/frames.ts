import type { Cancel, Clock } from "./host.js";

/** The display's frames: first every loop's step, then one paint of all that they changed. */
export class Frames {
  private readonly steps = new Set<() => void>();
  private cancel: Cancel | undefined;
  /** True while a paint will follow the current work, so that no frame has to be requested. */
  private inFrame = false;
  private wasRequested = false;

  constructor(
    private readonly clock: Clock,
    /** Runs the steps as one update. */
    private readonly update: (work: () => void) => void,
    private readonly paint: () => void,
  ) {}

  /** Asks for a frame, unless one is on its way. */
  request(): void {
    if (this.inFrame) this.wasRequested = true;
    else this.cancel ??= this.clock.requestFrame(() => this.run());
  }

  /** Runs `step` in every frame, until the function that this returns is called. */
  add(step: () => void): Cancel {
    this.steps.add(step);
    this.request();
    return () => void this.steps.delete(step);
  }

  /** Runs `work` and paints its changes at once, unless a frame is coming anyway. */
  paintAfter<Result>(work: () => Result): Result {
    if (this.cancel || this.inFrame) return work();
    this.inFrame = true;
    try {
      return work();
    } finally {
      this.inFrame = false;
      if (this.steps.size > 0) this.request();
      else if (this.wasRequested) this.paint();
      this.wasRequested = false;
    }
  }

  dispose(): void {
    this.steps.clear();
    this.cancel?.();
  }

  private run(): void {
    this.cancel = undefined;
    this.inFrame = true;
    try {
      if (this.steps.size > 0) this.update(() => Array.from(this.steps).forEach((step) => step()));
    } finally {
      this.inFrame = this.wasRequested = false;
      if (this.steps.size > 0) this.request();
    }
    this.paint();
  }
}
