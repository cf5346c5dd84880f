import type { Day } from "date-fns";
import { addMonths } from "date-fns/addMonths";
import { startOfMonth } from "date-fns/startOfMonth";
import { startOfWeek } from "date-fns/startOfWeek";
import { createMemo, createSignal, type Accessor } from "solid-js";
import { createTask } from "solid-responder";
import type { CalendarEvent } from "../calendar/index.js";
import { MonthPage } from "./month-page.js";

const PAGES_KEPT = 5;

/**
 * The page of a day's month. The months beside it are prepared between keys, so that turning to one expands no rule.
 * While a large calendar's page is not ready, it gives the last one that was, whose days still hold.
 */
export function createMonthPage(
  events: Accessor<readonly CalendarEvent[]>,
  day: Accessor<Date>,
  firstWeekday: Accessor<Day>,
): Accessor<MonthPage | undefined> {
  const month = createMemo(() => +startOfMonth(day()));
  const [finished, setFinished] = createSignal<MonthPage>();
  const task = createTask(() => {
    const page = pages().find((each) => !each.isComplete);
    if (!page) return;
    page.workSlice();
    if (page.isComplete) setFinished(page);
    task.schedule();
  });

  let recent: MonthPage[] = [];
  const pages = createMemo(() => {
    const valid = recent.filter((page) => page.events === events());
    const wanted = [0, 1, -1].map((step) => {
      const first = +startOfWeek(addMonths(month(), step), { weekStartsOn: firstWeekday() });
      return valid.find((page) => page.first === first) ?? new MonthPage(events(), first);
    });
    recent = [...new Set([...wanted, ...valid])].slice(0, PAGES_KEPT);
    // One slice covers a calendar of the usual size, so its month is complete in the first frame.
    if (!wanted[0]?.isComplete) wanted[0]?.workSlice();
    task.schedule();
    return wanted;
  });

  const shown = createMemo((last: MonthPage | undefined) => {
    finished();
    const [page] = pages();
    return page?.isComplete ? page : last;
  });
  return shown;
}
