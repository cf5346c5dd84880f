const DAY = new Intl.DateTimeFormat("en", { day: "numeric", month: "short" });
const MONTH = new Intl.DateTimeFormat("en", { month: "long", year: "numeric" });

export const dayOf = (date: number): string => (date ? DAY.format(date) : "");

export const sectionOf = (date: number): string => (date ? MONTH.format(date) : "No date");

export const lengthOf = (seconds: number): string =>
  seconds < 60 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;

/** Formats seconds as 4:05 or 1:04:05. */
export const clockOf = (seconds: number): string =>
  new Date(seconds * 1000)
    .toISOString()
    .slice(11, 19)
    .replace(/^0(0:0?)?/, "");
