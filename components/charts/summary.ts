import { hasValues, type Series, type SeriesTable } from "./series.js";
import type { CHART_WORDS } from "./words.js";

/** Up to so many values that have labels are read out one by one. */
const MOST_LISTED = 12;

interface Wording {
  readonly labels: readonly string[] | undefined;
  readonly format: (value: number) => string;
  readonly word: (name: keyof typeof CHART_WORDS) => string;
}

/** What a chart shows, in words. */
export function summaryOf({ series, length, first }: SeriesTable, { labels, format, word }: Wording): string {
  function describe({ values, min, max }: Series): string {
    if (!hasValues({ min, max })) return word("chartEmpty");
    if (labels && length <= MOST_LISTED) {
      const entry = (value: number, index: number) =>
        `${labels[first + index] ?? ""} ${isNaN(value) ? word("chartEmpty") : format(value)}`.trim();
      return Array.from(values, entry).slice(Math.max(0, -first)).join(", ");
    }
    let end = length - 1;
    while (isNaN(values[end] ?? 0)) end--;
    const figures: Record<string, number | undefined> = { min, max, last: values[end] };
    return word("chartSummary").replace(/\{(min|max|last)\}/g, (_, name: string) =>
      format(figures[name] ?? 0),
    );
  }
  return (
    series.map((each) => (each.label ? `${each.label}: ` : "") + describe(each)).join(". ") ||
    word("chartEmpty")
  );
}
