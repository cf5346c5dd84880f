/** Binary search: the first number from `low` to just below `high` that passes, or else `high`. All after it must pass too. */
export function bisect(low: number, high: number, passes: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
