/** A list's keys, read one at a time so that no work depends on its length. */
export interface Keys {
  readonly count: number;
  keyAt(index: number): unknown;
}

/** Where an item was, and the keys that stood around it, the nearest first. */
export interface ItemPosition {
  readonly index: number;
  readonly key: unknown;
  readonly after: readonly unknown[];
  readonly before: readonly unknown[];
}

const NEIGHBOURS = 8;

export function positionOf(keys: Keys, index: number): ItemPosition {
  function side(step: number, room: number): unknown[] {
    const found: unknown[] = [];
    for (let away = 1; away <= NEIGHBOURS && away <= room; away++)
      found.push(keys.keyAt(index + step * away));
    return found;
  }
  return { index, key: keys.keyAt(index), after: side(1, keys.count - 1 - index), before: side(-1, index) };
}

/**
 * The positions of the sought keys, in one pass that spreads out from `start` and ends at the first key.
 * An item that has not moved therefore costs one look, and of equal keys the nearest is found.
 */
export function findKeys(keys: Keys, start: number, sought: readonly unknown[]): Map<unknown, number> {
  const found = new Map<unknown, number>();
  const centre = Math.min(start, keys.count - 1);
  if (keys.keyAt(centre) === sought[0]) return found.set(sought[0], centre);
  const wanted = new Set(sought);
  const look = (index: number) => {
    if (index < 0 || index >= keys.count) return false;
    const key = keys.keyAt(index);
    if (!wanted.delete(key)) return false;
    found.set(key, index);
    return found.has(sought[0]);
  };
  const reach = Math.max(centre, keys.count - 1 - centre);
  for (let distance = 0; distance <= reach; distance++) {
    if (look(centre + distance) || (distance > 0 && look(centre - distance))) break;
  }
  return found;
}

/** Where an item is now, or if it has gone, the next one, else the previous. */
export function successor(was: ItemPosition, found: ReadonlyMap<unknown, number>, count: number): number {
  const nearest = (among: readonly unknown[]) =>
    among.map((key) => found.get(key)).find((index) => index !== undefined);
  const before = nearest(was.before);
  const gap = before === undefined ? (was.before.length < NEIGHBOURS ? 0 : was.index) : before + 1;
  return nearest([was.key, ...was.after]) ?? Math.min(gap, count - 1);
}
