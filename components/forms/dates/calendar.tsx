import type { Day } from "date-fns";
import { addDays } from "date-fns/addDays";
import { addMonths } from "date-fns/addMonths";
import { isSameDay } from "date-fns/isSameDay";
import { isSameMonth } from "date-fns/isSameMonth";
import { startOfDay } from "date-fns/startOfDay";
import { startOfMonth } from "date-fns/startOfMonth";
import { createMemo, createSelector, Index, type Accessor, type JSX } from "solid-js";
import {
  clamp,
  CORE_WORDS,
  createStrictMemo,
  Handler,
  Responder,
  useApplication,
  useLocale,
  useWords,
  type ControlProps,
  type KeyTable,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { createControlled } from "../../behaviours/controlled.js";
import { createField, type FieldProps } from "../../behaviours/field.js";
import { readFunction } from "../../behaviours/check-props.js";
import { FieldError } from "../field.js";
import { CalendarHeader, HEADER_HEIGHT } from "./calendar-header.js";
import { DayCell } from "./day-cell.js";
import { createDayFocus } from "./day-focus.js";
import { clampDay, readDay, readDayLimits, type DayLimitProps } from "./days.js";
import { daysOfPage, monthTitle, WEEKS } from "./month.js";
import { createToday } from "./today.js";
import { DATE_WORDS } from "./words.js";

export interface CalendarProps extends ControlProps, DayLimitProps, FieldProps<Date> {
  /** The highlighted day. If you pass this prop, the calendar moves only when you pass a new day. Default: its own state. */
  value?: Date;
  /** The initial day, when you do not pass `value`. Default: today. */
  defaultValue?: Date;
  /** Called whenever the user moves to another day, with the start of that day in local time. */
  onChange?: (day: Date) => unknown;
  /** Called when the user presses select on a day, or taps it. Default: select moves focus to the next control. */
  onSelect?: (day: Date) => unknown;
  /** Returns whether a day gets a mark under its number. Default: no marks. */
  marked?: (day: Date) => boolean;
  /** The first day of the week, from 0 for Sunday to 6 for Saturday. Default: the locale's. */
  weekStartsOn?: Day;
  /** The day to mark as today. Default: the device's date. */
  today?: Date;
}

/** A date picker that shows a month. Arrows move by days and weeks, `*` and `#` by months, and 2 and 8 leave it. */
export function Calendar(props: CalendarProps): JSX.Element {
  const { theme, guard, once } = useComponent("Calendar");
  const application = useApplication();
  const locale = useLocale(props);
  const word = useWords({ ...CORE_WORDS, ...DATE_WORDS });
  const state = createControlled(props, undefined) as [
    Accessor<Date | undefined>,
    (day: Date | undefined) => void,
  ];
  const [given] = state;
  const deviceToday = createToday();
  const today = createStrictMemo(() => readDay("Calendar", "today", props.today) ?? deviceToday());
  const limits = createStrictMemo(() => readDayLimits("Calendar", props));
  const day = createStrictMemo(() =>
    clampDay(readDay("Calendar", props.value ? "value" : "defaultValue", given()) ?? today(), limits()),
  );
  const field = createField(props, { state, value: day });
  const { self, change } = field;
  const marked = createStrictMemo(() => readFunction("Calendar", "marked", props.marked));
  const month = createMemo(() => startOfMonth(day()).getTime());
  const title = createMemo(() => monthTitle(month(), locale().dateLocale));
  const days = createStrictMemo(() => daysOfPage(month(), firstWeekday()));
  const weeks = createMemo(() =>
    Array.from({ length: WEEKS }, (_, row) => days().slice(row * 7, row * 7 + 7)),
  );
  // All of these are starts of days, and date-fns would copy two dates to compare them, for each cell and each paint.
  const cursor = createMemo(() => days().findIndex((each) => +each === +day()));
  const monthOfYear = createMemo(() => day().getMonth());
  const anyWeek = createMemo(() => days().slice(0, 7), undefined, {
    equals: (a, b) => a[0]?.getDay() === b[0]?.getDay(),
  });
  const isCursor = createSelector(cursor);
  // eslint-disable-next-line solid/reactivity -- createDayFocus tracks the cursor
  const focus = createDayFocus(self, cursor, goToCell);

  function firstWeekday(): Day {
    const first = props.weekStartsOn ?? locale().dateLocale?.options?.weekStartsOn ?? 0;
    if (Number.isInteger(first) && first >= 0 && first <= 6) return first;
    throw new Error(`<Calendar> got weekStartsOn={${first}}. Give 0 for Sunday, up to 6 for Saturday.`);
  }

  /** A week is kept low to leave room for a list below, and lower still if a window could not show the whole month. */
  const weekHeight = createMemo(() => {
    const { titleBar, softkeyBar, space, font, row } = theme().sizes;
    // A pixel font cannot be made smaller.
    if (theme().monochrome) return row;
    const room = application.height - titleBar - softkeyBar - 2 * space - font * HEADER_HEIGHT;
    return clamp(Math.floor(room / WEEKS), font, Math.round(row * 0.62));
  });

  /** Moves to a day, or to the nearest that `min` and `max` allow. Returns whether the day changed. */
  function goTo(wanted: Date): boolean {
    const next = clampDay(startOfDay(wanted), limits());
    if (isSameDay(next, day())) return false;
    change(new Date(next));
    return true;
  }

  function goToCell(index: number): void {
    goTo(days()[index] ?? day());
  }

  function stay(wanted: Date): true {
    goTo(wanted);
    return true;
  }

  function onTapDay(tapped: Date): true {
    self().focus();
    goTo(tapped);
    guard(() => props.onSelect?.(new Date(tapped)));
    return true;
  }

  const rightward = () => (locale().direction === "rtl" ? -1 : 1);
  const keys: KeyTable = {
    left: () => stay(addDays(day(), -rightward())),
    right: () => stay(addDays(day(), rightward())),
    up: ({ repeat }) => goTo(addDays(day(), -7)) || repeat || focus.leave(true) || true,
    down: ({ repeat }) => goTo(addDays(day(), 7)) || repeat || focus.leave(false) || true,
    "*": () => stay(addMonths(day(), -1)),
    "#": () => stay(addMonths(day(), 1)),
    "0": () => stay(today()),
    "2": () => focus.leave(true),
    "8": () => focus.leave(false),
    select: once(() =>
      props.onSelect ? props.onSelect(new Date(day())) : focus.leave(false) || focus.leave(true),
    ),
  };
  const goesBeyond = (limit: Date | undefined) => !limit || !isSameMonth(limit, month());

  return (
    <Responder
      component="Calendar"
      role="grid"
      focusGroup
      arrows="horizontal"
      label={title()}
      aria={{ description: field.error() ?? (props.label ? title() : undefined) }}
      selectLabel={word(props.onSelect ? "select" : "dateDone")}
      rest={props}
      ref={field.ref}
      keys={keys}
    >
      <Handler builtIn events="blur" onEvent={focus.onBlur} />
      <CalendarHeader
        title={title()}
        week={anyWeek()}
        hasPrevious={goesBeyond(limits().min)}
        hasNext={goesBeyond(limits().max)}
        onTurn={(by) => (self().focus(), stay(addMonths(day(), by)))}
      />
      <Index each={weeks()}>
        {(week, row) => (
          <Responder part role="row" direction="row" grow minHeight={weekHeight()}>
            <Index each={week()}>
              {(each, column) => (
                <DayCell
                  day={each()}
                  selected={isCursor(row * 7 + column)}
                  today={+each() === +today()}
                  marked={Boolean(marked()?.(each()))}
                  outside={each().getMonth() !== monthOfYear()}
                  disabled={clampDay(each(), limits()) !== each()}
                  ref={(cell) => focus.register(row * 7 + column, cell)}
                  onFocus={() => focus.onCellFocus(row * 7 + column)}
                  onTap={() => onTapDay(each())}
                />
              )}
            </Index>
          </Responder>
        )}
      </Index>
      <FieldError text={field.error()} />
    </Responder>
  );
}
