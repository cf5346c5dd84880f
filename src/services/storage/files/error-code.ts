/** Such as `ENOENT`. */
export const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

/** For a promise's `catch`: turns errors of these codes into undefined. */
export const ignoring =
  (...codes: string[]) =>
  (error: unknown): undefined => {
    if (!codes.includes(codeOf(error))) throw error;
  };
