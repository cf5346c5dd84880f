import type { Cancel, Clock } from "./host.js";

/** Browsers fire a longer timeout at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

interface Timer {
  readonly callback: () => void;
  readonly due: number;
  cancel?: Cancel;
}

/** The application's own time, which stands still while it is suspended. */
export class Timers {
  private readonly timers = new Set<Timer>();
  private pausedAt: number | undefined;
  private timePaused = 0;

  constructor(private readonly clock: Clock) {}

  now(): number {
    return (this.pausedAt ?? this.clock.now()) - this.timePaused;
  }

  setTimeout(callback: () => void, delay: number): Cancel {
    const timer: Timer = { callback, due: this.now() + delay };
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
      timer.callback();
    };
    timer.cancel = this.clock.setTimeout(fire, Math.max(0, Math.min(delay, LONGEST_TIMEOUT)));
  }
}
