import { WEEKDAYS, type Rule } from "../rules/rule.js";
import { civilOf, dayOf, weekdayOf } from "../time/civil.js";

const place = (number: number) => `${Math.abs(number)}${number < 0 ? "-" : "+"}`;
const dayNumber = (number: number) => (number < 0 ? place(number) : String(number));

/** The rule without its end, in vCalendar's basic grammar, if that can say it. */
export function downgradePattern(
  { frequency, interval, weekStart, by }: Rule,
  start: number,
): string | undefined {
  const { month, date } = civilOf(dayOf(start));
  const parts = Object.entries<unknown>(by)
    .flatMap(([name, list]) => (list ? name : []))
    .sort()
    .join(" ");
  const days = by.BYDAY ?? [{ weekday: weekdayOf(dayOf(start)), nth: 0 }];
  const weekdays = days.map(({ weekday }) => WEEKDAYS[weekday]).join(" ");
  const places = days.map(({ weekday, nth }) => `${place(nth)} ${WEEKDAYS[weekday] ?? ""}`).join(" ");
  const hasPlaces = days.every(({ nth }) => nth !== 0 && Math.abs(nth) <= 5);
  const dates = (by.BYMONTHDAY ?? [date]).map(dayNumber).join(" ");
  const months = (by.BYMONTH ?? [month]).join(" ");

  switch (`${frequency} ${parts}`.trim()) {
    case "DAILY":
      return `D${interval}`;
    case "DAILY BYDAY":
      return interval === 1 ? `W1 ${weekdays}` : undefined;
    case "WEEKLY":
    case "WEEKLY BYDAY": {
      // The first day of the week matters only if it falls between the days of a rule that skips weeks.
      const sides = new Set(
        [weekdayOf(dayOf(start)), ...days.map(({ weekday }) => weekday)].map((day) => day < weekStart),
      );
      return interval === 1 || sides.size === 1 ? `W${interval} ${weekdays}` : undefined;
    }
    case "MONTHLY":
    case "MONTHLY BYMONTHDAY":
      return `MD${interval} ${dates}`;
    case "MONTHLY BYDAY":
      return hasPlaces ? `MP${interval} ${places}` : undefined;
    case "YEARLY":
    case "YEARLY BYMONTH":
    case "YEARLY BYMONTH BYMONTHDAY":
      return dates === String(date) ? `YM${interval} ${months}` : undefined;
    case "YEARLY BYDAY BYMONTH":
      return hasPlaces && months === String(month) ? `MP${interval * 12} ${places}` : undefined;
    case "YEARLY BYYEARDAY":
      return by.BYYEARDAY?.every((day) => day > 0) ? `YD${interval} ${by.BYYEARDAY.join(" ")}` : undefined;
    default:
      return undefined;
  }
}
