import { createHash } from "node:crypto";

/** Random choices that the seed fixes, from Park and Miller's generator. */
export function createDice(seed) {
  // Hashed, because small seeds would all begin with nearly the same numbers.
  let state = (createHash("sha256").update(String(seed)).digest().readUInt32LE() % 2147483646) + 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  return {
    below,
    oneIn: (times) => below(times) === 0,
    pick: (choices) => choices[below(choices.length)],
  };
}
