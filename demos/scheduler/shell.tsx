import { startOfDay } from "date-fns/startOfDay";
import { batch, createSignal, onCleanup, Show, type JSX } from "solid-js";
import {
  Application,
  LocaleProvider,
  Navigator,
  Toast,
  useApplication,
  useDialogs,
  useStorage,
  type ResponderEvent,
} from "solid-responder";
import type { CalendarEvent } from "./calendar/index.js";
import { SchedulerContext, type SchedulerState } from "./context.js";
import { createPreferences } from "./preferences.js";
import { Alarms } from "./screens/alarms.js";
import { createWakeUps } from "./screens/wake-ups.js";
import { STAMP_KEY } from "./store/records.js";
import { createEventStore } from "./store/store.js";
import { countOf } from "./wording.js";

/**
 * Provides the calendar to the screens, and handles what lasts as long as the applet: loading, alarms, toasts and
 * exit.
 */
export function Shell(props: { children: JSX.Element }) {
  const application = useApplication();
  const dialogs = useDialogs();
  const [events, setEvents] = createSignal<readonly CalendarEvent[]>([]);
  const [isLoading, setLoading] = createSignal(true);
  const [day, setDay] = createSignal(startOfDay(new Date()), { equals: (a, b) => +a === +b });
  const [notice, setNotice] = createSignal<string>();
  const storage = useStorage();
  const store = createEventStore(storage, () =>
    batch(() => {
      setEvents(store.events());
      setLoading(false);
    }),
  );

  function showError(title: string, error: unknown): Promise<void> {
    // A toast would cover the dialog's button.
    setNotice();
    return dialogs.alert((error as Error).message, { title, icon: "error" });
  }

  const shared: SchedulerState = {
    store,
    events,
    isLoading,
    preferences: createPreferences((error) => setNotice(`Preferences are not kept. ${error.message}`)),
    day,
    showDay: (wanted) => void setDay(startOfDay(wanted)),
    showToast: (text) => void setNotice(text),
    showError,
  };

  store.refresh().then(
    () => store.damaged() > 0 && setNotice(`${countOf(store.damaged(), "damaged record")} left out`),
    (error: unknown) => {
      setLoading(false);
      return showError("Cannot open", error);
    },
  );

  // Another tab may change the calendar. If it cannot be read then, the next change says why.
  const refresh = () => void store.refresh().catch(() => undefined);
  const stopWatching = storage.watch?.((keys) => keys.includes(STAMP_KEY) && refresh());
  onCleanup(() => stopWatching?.());

  const wakeUps = createWakeUps((error) => setNotice(`Alarms ring only while it runs. ${error.message}`));

  let isAsking = false;
  async function askToExit(): Promise<void> {
    isAsking = true;
    if (await dialogs.confirm("Alarms ring only while it runs.", { title: "Exit Scheduler?", ok: "Exit" }))
      application.exit();
    isAsking = false;
  }

  function onStop({ refusable }: ResponderEvent<"app-stop">): boolean {
    if (wakeUps.startsApp) return false;
    if (refusable && !isAsking) void askToExit();
    return true;
  }

  return (
    <Application onStop={onStop} onResume={refresh}>
      <SchedulerContext.Provider value={shared}>
        <LocaleProvider locale={shared.preferences.locale()}>
          <Navigator>{props.children}</Navigator>
          <Alarms wakeUps={wakeUps} />
          <Show when={notice()}>
            <Toast onClose={() => setNotice()}>{notice()}</Toast>
          </Show>
        </LocaleProvider>
      </SchedulerContext.Provider>
    </Application>
  );
}
