/** Each level of JSX takes some fifty stack frames, so a few hundred levels in one go would overflow. */
const LEVELS_AT_A_TIME = 32;

/**
 * Returns a function that runs nested work, except that work nested too deeply waits until the outermost has
 * returned from its own, and is then run by `later`. All of it is done before the outermost call returns.
 */
export function createNesting(): (work: () => void, later: () => unknown) => void {
  const waiting: (() => unknown)[] = [];
  let level = 0;
  return (work, later) => {
    if (level >= LEVELS_AT_A_TIME) return void waiting.push(later);
    level++;
    try {
      work();
      while (level === 1 && waiting.length > 0) waiting.shift()?.();
    } finally {
      if (--level === 0) waiting.length = 0;
    }
  };
}
