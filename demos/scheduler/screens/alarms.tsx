import { mdiBellRing } from "@mdi/js";
import { createEffect, createMemo, createSignal, on, Show } from "solid-js";
import { createTimer, Handler, MultiDialog, useTheme } from "solid-responder";
import { alarmsBetween, findOccurrence, overdueAlarms, type Occurrence } from "../calendar/index.js";
import { useScheduler } from "../context.js";
import { dateAndTime, titleOf } from "../wording.js";
import { createAlarmAnswers, type Snooze } from "./alarm-answers.js";
import { nextAlarmTime, type WakeUps } from "./wake-ups.js";

const MINUTE = 60_000;
const SNOOZE = 5 * MINUTE;
const LOOK_AHEAD = 60 * MINUTE;

/**
 * Shows each alarm that falls due while the applet runs or is suspended, or for which the system has started it. One
 * whose time was over before that, or before its event was saved, is shown at once if the event has not begun.
 */
export function Alarms(props: { wakeUps: WakeUps }) {
  // eslint-disable-next-line solid/reactivity -- the Shell makes them once
  const { wakeUps } = props;
  const { events, isLoading, preferences, showToast } = useScheduler();
  const theme = useTheme();
  const answers = createAlarmAnswers((error) => showToast(`Snoozes are not kept. ${error.message}`));
  /** Every alarm before this has rung. */
  const [checked, setChecked] = createSignal(Date.now());
  const [ringing, setRinging] = createSignal<Occurrence[]>([]);
  const isReady = createMemo(() => answers.isReady() && !isLoading());
  const between = (from: number, to: number) => alarmsBetween(events(), new Date(from), new Date(to));
  const hour = createMemo(() => Math.floor(checked() / LOOK_AHEAD) * LOOK_AHEAD);
  const ahead = createMemo(() => between(hour(), hour() + 2 * LOOK_AHEAD));

  function current(snooze: Snooze): Occurrence[] {
    const event = events().find((each) => each.uid === snooze.uid);
    const occurrence = event && findOccurrence(event, snooze.key);
    if (!occurrence) answers.forget(snooze);
    return occurrence ? [occurrence] : [];
  }

  /** An event with several alarms that are due at once rings once. */
  function ring(due: Occurrence[]): void {
    setRinging((old) => {
      const keys = new Set(old.map(({ key }) => key));
      return [...old, ...due.filter(({ key }) => !keys.has(key) && keys.add(key))];
    });
  }

  function check(): void {
    if (isReady()) {
      const [from, to] = [checked(), Date.now() + 1];
      const alarms = to <= hour() + 2 * LOOK_AHEAD ? ahead() : between(from, to);
      ring(answers.unanswered(alarms.filter(({ at }) => +at >= from && +at < to)));
      ring(answers.snoozed().flatMap((snooze) => (snooze.at < to ? current(snooze) : [])));
      setChecked(to);
    }
    timer.restart();
  }

  // At least once a minute, since timers know nothing of a clock that is set or a device that sleeps.
  const timer = createTimer(check, () => {
    const coming = [...ahead(), ...answers.snoozed()].filter(({ at }) => isReady() && +at >= checked());
    const now = Date.now();
    return Math.max(
      0,
      coming.reduce((wait, { at }) => Math.min(wait, +at - now), MINUTE),
    );
  });

  createEffect(
    on([events, isReady], () => {
      check();
      if (isReady()) ring(answers.unanswered(overdueAlarms(events(), new Date())));
    }),
  );

  // The applet starts a moment after the alarm that has woken it, or hours after if the handset was off.
  createEffect(
    on(wakeUps.wokenAt, (at) => {
      if (at === undefined || at < Date.now() - LOOK_AHEAD) return;
      setChecked((old) => Math.min(old, at));
      check();
    }),
  );

  const afterThisHour = createMemo(() => wakeUps.startsApp && nextAlarmTime(events(), hour() + LOOK_AHEAD));
  wakeUps.follow(
    () => isReady(),
    () => {
      const times = [...ahead(), ...answers.snoozed()].map(({ at }) => +at).filter((at) => at >= checked());
      const next = times.reduce((first, at) => Math.min(first, at), afterThisHour() || Infinity);
      return isFinite(next) ? next : undefined;
    },
  );

  function dismiss(occurrence: Occurrence): void {
    answers.answer(occurrence);
    setRinging((all) => all.slice(1));
  }

  return (
    <>
      <Handler events="app-resume" onEvent={check} />
      <Show when={ringing()[0]} keyed>
        {(occurrence) => (
          <MultiDialog
            label="Alarm"
            title={titleOf(occurrence)}
            icon={theme().compact ? undefined : mdiBellRing}
            buttons={["OK", "Snooze"]}
            onSelect={(index) => index === 1 && answers.snooze(occurrence, Date.now() + SNOOZE)}
            onClose={() => dismiss(occurrence)}
          >
            {[dateAndTime(occurrence, preferences), occurrence.location].join("\n").trim()}
          </MultiDialog>
        )}
      </Show>
    </>
  );
}
