import { createContext, useContext, type Accessor } from "solid-js";
import type { CalendarEvent } from "./calendar/index.js";
import type { Preferences } from "./preferences.js";
import type { EventStore } from "./store/store.js";

/** What all of the Scheduler's screens share. */
export interface SchedulerState {
  readonly store: EventStore;
  readonly events: Accessor<readonly CalendarEvent[]>;
  readonly isLoading: Accessor<boolean>;
  readonly preferences: Preferences;
  /** The start of the chosen day. */
  readonly day: Accessor<Date>;
  readonly showDay: (day: Date) => void;
  /** Shows a toast, or with no text takes it away. */
  readonly showToast: (notice: string) => void;
  /** Shows what went wrong in a dialog. */
  readonly showError: (title: string, error: unknown) => Promise<void>;
}

export const SchedulerContext = createContext<SchedulerState>();

export function useScheduler(): SchedulerState {
  const shared = useContext(SchedulerContext);
  if (!shared) throw new Error("This screen belongs inside <Scheduler>.");
  return shared;
}
