import type { Cancel, Clock } from "./host.js";

/** The display's frames: first every loop's step, then one paint of all that they changed. */
export class Frames {
  private readonly steps = new Set<() => void>();
  private cancel: Cancel | undefined;
  private inFrame = false;

  constructor(
    private readonly clock: Clock,
    /** Runs the steps as one update. */
    private readonly update: (work: () => void) => void,
    private readonly paint: () => void,
  ) {}

  /** Asks for a frame, unless one is on its way. */
  request(): void {
    if (!this.inFrame) this.cancel ??= this.clock.requestFrame(() => this.run());
  }

  /** Runs `step` in every frame, until the function that this returns is called. */
  add(step: () => void): Cancel {
    this.steps.add(step);
    this.request();
    return () => void this.steps.delete(step);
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
      this.inFrame = false;
      if (this.steps.size > 0) this.request();
    }
    this.paint();
  }
}
