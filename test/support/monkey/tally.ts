/** Counts how often each kind of thing has happened. */
export function createTally() {
  const counts = new Map();
  return {
    count: (name) => void counts.set(name, (counts.get(name) ?? 0) + 1),
    of: (name) => counts.get(name) ?? 0,
    toString: () =>
      [...counts.keys()]
        .sort()
        .map((name) => `${String(counts.get(name)).padStart(9)}  ${name}`)
        .join("\n"),
  };
}
