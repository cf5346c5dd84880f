import { createWait } from "./timer.js";

export interface Task {
  /** Whether a call is on its way. It is reactive. */
  readonly scheduled: boolean;
  /** Has the callback called in the next turn of the event loop, in place of any call that is on its way. */
  schedule(): void;
  cancel(): void;
}

/**
 * A callback for the next turn of the event loop, after waiting keys and frames. Long work schedules itself again
 * after each slice. It waits while the applet is suspended, and ends with its owner.
 */
export function createTask(callback: () => unknown): Task {
  const { scheduled, wait } = createWait("createTask()", "task", callback);
  return {
    get scheduled() {
      return scheduled();
    },
    schedule: () => wait(0),
    cancel: () => wait(undefined),
  };
}
