import type { PlaceKeeper } from "../../src/index.js";
import type { ListParts } from "./list-keys.js";
import { findKeys } from "./locate.js";

/** A list goes back to its item by key. An item whose key JSON cannot hold goes by its position. */
export function keepListPlace<Item>(
  { cursor, rows }: ListParts<Item>,
  followsEnd: () => boolean,
): PlaceKeeper {
  let tried: unknown;
  return {
    save() {
      const place = cursor.place();
      if (!place || cursor.isUntouched()) return undefined;
      const { index, key } = place;
      // A chat that was at its end opens at its new end.
      if (followsEnd() && index === cursor.source().count - 1) return undefined;
      const offset = rows().view.lines.find(({ first, end }) => first <= index && index < end)?.start ?? 0;
      return typeof key === "string" || Number.isFinite(key) ? [index, offset, key] : [index, offset];
    },
    restore(saved) {
      const [index, offset, key] = Array.isArray(saved) ? (saved as unknown[]) : [];
      if (typeof index !== "number" || typeof offset !== "number" || !(index >= 0)) return true;
      const source = cursor.source();
      if (source.count === 0 || tried === source) return false;
      tried = source;
      // Going to the last item asks a list that loads in pages for more.
      const nearest = Math.min(Math.floor(index), source.count - 1);
      const found = key === undefined ? undefined : findKeys(source, nearest, [key]).get(key);
      cursor.moveTo(found ?? nearest, offset);
      return key === undefined ? nearest === index : found !== undefined;
    },
  };
}
