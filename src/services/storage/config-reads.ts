import { getListener } from "solid-js";
import { isRecord, sameValue, type JsonValue } from "./values.js";

const entriesOf = (value: unknown): string[] =>
  Array.isArray(value)
    ? value.map((item) => JSON.stringify(item))
    : isRecord(value)
      ? Object.keys(value)
      : [];

/** Whether `mine` is `earlier` with additions, and has none of the entries that `current` has gained since. */
function onlyAddsTo(earlier: JsonValue, current: JsonValue, mine: unknown): boolean {
  const [before, ours] = [new Set(entriesOf(earlier)), new Set(entriesOf(mine))];
  const gained = entriesOf(current).filter((entry) => !before.has(entry));
  const keepsAll = ours.size > before.size && Array.from(before).every((entry) => ours.has(entry));
  return keepsAll && gained.length > 0 && !gained.some((entry) => ours.has(entry));
}

/** Records which settings the applet has read, so that a new value can be merged as a change from what it saw. */
export function createReadLog() {
  const everRead = new Set<string>();
  /** A handler may read a list, await something, and add to the list only after the setting has changed. */
  const lastReadByHandler = new Map<string, JsonValue>();
  return {
    add(name: string, value: JsonValue): void {
      everRead.add(name);
      if (!getListener()) lastReadByHandler.set(name, value);
    },
    /** The value from which the applet has worked out `next`, or undefined if it has never read the setting. */
    baseOf(name: string, current: JsonValue, next: unknown): JsonValue | undefined {
      const earlier = lastReadByHandler.get(name);
      lastReadByHandler.delete(name);
      if (earlier !== undefined && !sameValue(earlier, current) && onlyAddsTo(earlier, current, next))
        return earlier;
      return everRead.has(name) ? current : undefined;
    },
  };
}
