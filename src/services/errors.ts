/** The message of anything that was thrown. */
export const reasonOf = (error: unknown): string =>
  String((error as { message?: unknown } | undefined)?.message ?? error);

/** The name of anything that was thrown. Old Gecko's DOMError is no Error, and KaiOS may reject with a bare name. */
export const nameOf = (error: unknown): string => String((error as { name?: unknown } | null)?.name ?? error);

/** The code of an error from Node, such as `ENOENT`. */
export const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

/** For a promise's `catch`: turns errors of these codes into undefined. */
export const ignoring =
  (...codes: string[]) =>
  (error: unknown): undefined => {
    if (!codes.includes(codeOf(error))) throw error;
  };

/** Returns what `work` returns, or undefined if it throws. */
export function unlessThrows<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
