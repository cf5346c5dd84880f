import { addDays } from "date-fns/addDays";
import { startOfDay } from "date-fns/startOfDay";
import { createMemo, createSignal, onCleanup, type Accessor } from "solid-js";
import { createTimer, useApplication } from "../../../src/index.js";

/** The start of today, which follows midnight, even one that passed while the applet was suspended. */
export function createToday(): Accessor<Date> {
  const [now, setNow] = createSignal(Date.now());
  const refresh = () => void setNow(Date.now());
  const untilMidnight = createMemo(() => startOfDay(addDays(now(), 1)).getTime() - now());
  // eslint-disable-next-line solid/reactivity -- createTimer tracks its delay
  createTimer(refresh, untilMidnight, { repeat: true });
  onCleanup(useApplication().root.registerHandler({ events: "app-resume", before: true }, refresh));
  const start = createMemo(() => startOfDay(now()).getTime());
  const today = createMemo(() => new Date(start()));
  return today;
}
