import { createConfig } from "solid-responder";
import type { DueAlarm, Occurrence } from "../calendar/index.js";

export interface Snooze {
  /** When it rings again. */
  at: number;
  uid: string;
  key: string;
}

interface Answers {
  /** When each occurrence's alarm was last answered, under its start and UID. */
  answered: Record<string, number>;
  snoozed: Snooze[];
}

const DEFAULTS: Answers = { answered: {}, snoozed: [] };
const nameOf = ({ start, event }: Occurrence) => `${+start}/${event.uid}`;

/** Keeps the user's answers, so that after a restart no alarm rings twice and no snooze is forgotten. */
export function createAlarmAnswers(onError: (error: Error) => void) {
  const [stored, config] = createConfig({ name: "alarms", defaults: DEFAULTS, onError });
  const isUnanswered = ({ at, occurrence }: DueAlarm) =>
    +at > (stored.answered[nameOf(occurrence)] ?? -Infinity);

  function answer(occurrence: Occurrence): void {
    const now = Date.now();
    // An occurrence that has begun is never overdue again, so its answer is not needed.
    const isComing = ([name]: [string, number]) => parseInt(name) > now - 1000;
    config.set("answered", (old) => ({
      ...Object.fromEntries(Object.entries(old).filter(isComing)),
      [nameOf(occurrence)]: now,
    }));
    config.set("snoozed", (old) => old.filter(({ key, at }) => at > now || key !== occurrence.key));
  }

  function snooze({ event: { uid }, key }: Occurrence, at: number): void {
    config.set("snoozed", (old) => [...old.filter((one) => one.key !== key), { at, uid, key }]);
  }

  function forget({ key }: Snooze): void {
    config.set("snoozed", (old) => old.filter((one) => one.key !== key));
  }

  return {
    isReady: () => config.ready,
    unanswered: (alarms: DueAlarm[]) => alarms.filter(isUnanswered).map(({ occurrence }) => occurrence),
    snoozed: () => stored.snoozed,
    answer,
    snooze,
    forget,
  };
}
