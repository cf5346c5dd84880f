/** The longest wait that a platform's timer can hold, in milliseconds. */
export const LONGEST_TIMEOUT = 2 ** 31 - 1;
