/**
 * Returns a date formatter. It gives the time for today, the day and month for this year, and otherwise the full
 * date.
 */
export function shortDatesIn(lang: string) {
  const format = (options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(lang, options);
  const time = format({ hour: "numeric", minute: "2-digit" });
  const day = format({ day: "numeric", month: "short" });
  const year = format({ day: "numeric", month: "numeric", year: "2-digit" });
  return (milliseconds: number): string => {
    const [date, now] = [new Date(milliseconds), new Date()];
    if (date.toDateString() === now.toDateString()) return time.format(date);
    return (date.getFullYear() === now.getFullYear() ? day : year).format(date);
  };
}
