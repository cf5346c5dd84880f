/** Returns 128 random bits in hex. `crypto.randomUUID` is missing from KaiOS and from plain HTTP pages. */
export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
