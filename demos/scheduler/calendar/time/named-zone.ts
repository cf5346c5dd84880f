import { WINDOWS_TO_IANA_MAP } from "windows-iana";
import { createCache } from "../model/cache.js";
import { DAY, dayFrom, HOUR, LAST_TIME, MINUTE, yearStart } from "./civil.js";
import { changeBetween, STEADY_SPAN, zoneFromOffsets, type Transition, type Zone } from "./zone.js";

/** No offset changed before this, and engines differ in how they write older dates. */
const FIRST_CHANGE = yearStart(1800);

// It asks for the clock and not the offset: `timeZoneName: "longOffset"` throws before Gecko 91.
function createOffsetReader(timeZone: string): (instant: number) => number {
  const numeric = "numeric";
  const clock = new Intl.DateTimeFormat("en-US", {
    timeZone,
    hour12: false,
    ...{ year: numeric, month: numeric, day: numeric, hour: numeric, minute: numeric, second: numeric },
  });
  return (instant) => {
    const at = Math.min(Math.max(instant, FIRST_CHANGE), LAST_TIME);
    const digits = clock.format(at * 1000).match(/\d+/g) ?? [];
    const [month = 1, date = 1, year = 1970, hour = 0, minute = 0, second = 0] = digits.map(Number);
    return dayFrom(year, month, date) * DAY + (hour % 24) * HOUR + minute * MINUTE + second - at;
  };
}

/** Intl takes microseconds for an answer, so it is asked only at the ends of each span of some days. */
function cachedZone(readOffset: (instant: number) => number): Zone {
  const spans = new Map<number, Transition>();
  function readSpan(index: number): Transition {
    const [start, end] = [index * STEADY_SPAN, (index + 1) * STEADY_SPAN];
    const before = spans.get(index - 1)?.after ?? readOffset(start);
    const after = readOffset(end);
    const span = { at: before === after ? end : changeBetween(readOffset, start, end), before, after };
    spans.set(index, span);
    return span;
  }
  return zoneFromOffsets((instant) => {
    const index = Math.floor(instant / STEADY_SPAN);
    const span = spans.get(index) ?? readSpan(index);
    return instant < span.at ? span.before : span.after;
  });
}

const platformZones = createCache<Zone | undefined>(1000);

export function platformZone(name: string): Zone | undefined {
  return platformZones(name, () => {
    try {
      return cachedZone(createOffsetReader(name));
    } catch {
      return undefined;
    }
  });
}

/** The zone of a name such as `Europe/London`, if the platform knows it. Gecko 48 knows none. */
export function ianaZone(name: string): Zone | undefined {
  return /^[a-z]+\/[\w/+-]+$/i.test(name) ? platformZone(name) : undefined;
}

export function windowsZone(name: string): Zone | undefined {
  const wanted = name.toLowerCase();
  const entry = WINDOWS_TO_IANA_MAP.find(
    ({ windowsName, territory }) => territory === "001" && windowsName.toLowerCase() === wanted,
  );
  return entry && platformZone(entry.iana[0]);
}
