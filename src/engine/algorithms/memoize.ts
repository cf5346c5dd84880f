const MOST_RESULTS = 256;

/** Caches a function's results. The cache starts afresh when it is full, so that it cannot grow without limit. */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    if (!results.has(key)) {
      if (results.size >= MOST_RESULTS) results.clear();
      results.set(key, compute(key));
    }
    return results.get(key) as Result;
  };
}
