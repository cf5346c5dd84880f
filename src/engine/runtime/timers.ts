import type { Cancel, Clock } from "./host.js";

/** Browsers fire a longer timeout at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

interface Timer {
  readonly callback: () => void;
  readonly due: number;
  /** By the host's clock. */
  readonly setAt: number;
  cancel?: Cancel;
}

/** The application's own time, which stands still while it is suspended. */
export class Timers {
  private readonly timers = new Set<Timer>();
  private pausedAt: number | undefined;
  private timePaused = 0;
  /** While a timer fires: when it was set, by the host's clock. */
  firingSetAt: number | undefined;

  constructor(private readonly clock: Clock) {}

  now(): number {
    return (this.pausedAt ?? this.clock.now()) - this.timePaused;
  }

  setTimeout(callback: () => void, delay: number): Cancel {
    const timer: Timer = { callback, due: this.now() + delay, setAt: this.clock.now() };
    this.timers.add(timer);
    if (this.pausedAt === undefined) this.arm(timer, delay);
    return () => {
      timer.cancel?.();
      this.timers.delete(timer);
    };
  }

  pause(): void {
    this.pausedAt ??= this.clock.now();
    this.timers.forEach((timer) => timer.cancel?.());
  }

  resume(): void {
    if (this.pausedAt === undefined) return;
    this.timePaused += this.clock.now() - this.pausedAt;
    this.pausedAt = undefined;
    this.timers.forEach((timer) => this.arm(timer, timer.due - this.now()));
  }

  dispose(): void {
    this.pause();
    this.timers.clear();
  }

  private arm(timer: Timer, delay: number): void {
    const fire = () => {
      if (delay > LONGEST_TIMEOUT) return this.arm(timer, timer.due - this.now());
      this.timers.delete(timer);
      this.firingSetAt = timer.setAt;
      try {
        timer.callback();
      } finally {
        this.firingSetAt = undefined;
      }
    };
    timer.cancel = this.clock.setTimeout(fire, Math.max(0, Math.min(delay, LONGEST_TIMEOUT)));
  }
}
