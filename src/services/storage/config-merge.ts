import { isRecord, own, sameValue, type JsonValue } from "./values.js";

type Part = JsonValue | undefined;
type List = readonly JsonValue[];

/** Both sides changed the same thing in different ways. */
export const CONFLICT = /* @__PURE__ */ Symbol("conflict");

/** The one stretch of `base` that was replaced to make `list`. */
function spliceOf(base: List, list: List) {
  const most = Math.min(base.length, list.length);
  let start = 0;
  while (start < most && sameValue(base[start], list[start])) start++;
  let kept = 0;
  while (kept < most - start && sameValue(base[base.length - 1 - kept], list[list.length - 1 - kept])) kept++;
  return { start, end: base.length - kept, items: list.slice(start, list.length - kept) };
}

function mergeLists(base: List, mine: List, theirs: List): List | typeof CONFLICT {
  const [other, ours] = [spliceOf(base, theirs), spliceOf(base, mine)];
  const [first, second] = other.end <= ours.start ? [other, ours] : [ours, other];
  if (first.end <= second.start) {
    const between = base.slice(first.end, second.start);
    return [
      ...base.slice(0, first.start),
      ...first.items,
      ...between,
      ...second.items,
      ...base.slice(second.end),
    ];
  }
  return sameValue(mine, theirs) ? mine : CONFLICT;
}

/** Makes in `theirs` the change that led from `base` to `mine`. What both sides added to a list is all kept. */
export function merge(base: Part, mine: Part, theirs: Part): Part | typeof CONFLICT {
  if (sameValue(base, theirs)) return mine;
  if (sameValue(base, mine)) return theirs;
  // Both sides may have begun a list or a record under one new key.
  const before = base ?? (Array.isArray(mine) ? [] : {});
  if (Array.isArray(before) && Array.isArray(mine) && Array.isArray(theirs))
    return mergeLists(before as List, mine as List, theirs as List);
  if (!isRecord(before) || !isRecord(mine) || !isRecord(theirs))
    return sameValue(mine, theirs) ? mine : CONFLICT;

  const merged = Object.create(null) as Record<string, JsonValue>;
  for (const key of Object.keys({ ...theirs, ...mine })) {
    const [was, ours, other] = [before, mine, theirs].map((record) =>
      own(record as Record<string, Part>, key),
    );
    const part = merge(was, ours, other);
    if (part === CONFLICT) return part;
    if (part !== undefined) merged[key] = part;
  }
  return { ...merged };
}
