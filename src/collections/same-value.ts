/** Compares as Map and `includes` do: by identity, but NaN equals itself. */
export const sameValue = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);
