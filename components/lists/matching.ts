/** For each character of a text's beginning, the characters that it may be. */
export type Pattern = readonly string[];

/** Without case, and without the accents of Latin, Greek and Cyrillic letters. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize("NFD").replace(/[\u0300-\u036f]/g, "") : lower;
}

/**
 * What some presses of digit keys may mean, the likeliest first: those digits, the letters that multi-tap would type,
 * or one letter of each key. `lettersOf` gives a key's letters, in each script.
 */
export function patternsOf(digits: string, lettersOf: (digit: number) => string[]): Pattern[] {
  const anyOn = (digit: string) => lettersOf(Number(digit)).join("");
  const tapped = (digits.match(/(.)\1*/g) ?? []).map((run) =>
    run.length === 1
      ? anyOn(run)
      : lettersOf(Number(run[0]))
          .map((letters) => letters.charAt((run.length - 1) % letters.length))
          .join(""),
  );
  return [Array.from(digits), tapped, Array.from(digits, anyOn)].map((pattern) => pattern.map(fold));
}

/** The first text, going round from `start`, that the likeliest pattern with any match begins. It reads each once. */
export function findMatch(
  count: number,
  textAt: (index: number) => string,
  start: number,
  patterns: readonly Pattern[],
): number | undefined {
  const longest = Math.max(...patterns.map((pattern) => pattern.length));
  let best: number | undefined;
  for (let passed = 0, rank = patterns.length; passed < count && rank > 0; passed++) {
    const index = (start + passed) % count;
    // With room for accents that stand as characters of their own.
    const text = fold(
      textAt(index)
        .trim()
        .slice(0, 3 * longest),
    );
    const matched = patterns.findIndex((pattern) =>
      pattern.every((choices, at) => at < text.length && choices.includes(text.charAt(at))),
    );
    if (matched >= 0 && matched < rank) [best, rank] = [index, matched];
  }
  return best;
}
