import { FlatHashMap } from "solid-responder/collections";
import { expect, test } from "vitest";

const numbered = (count, keyAt = (index) => index) =>
  new FlatHashMap(Array.from({ length: count }, (_, index) => [keyAt(index), index]));

/** The longest run of taken slots, which bounds every search. */
function longestRun({ slotKeys }) {
  let run = 0;
  return slotKeys.reduce((most, key) => Math.max(most, (run = key === undefined ? 0 : run + 1)), 0);
}

test("tells apart keys that look alike", () => {
  const keys = [1, "1", -1, 0, "", "__proto__", 2 ** 32, 2 ** 32 + 1, 2 ** 53 - 1, 1 - 2 ** 53];
  const map = numbered(keys.length, (index) => keys[index]);
  expect(keys.map((key) => map.get(key))).toEqual([...keys.keys()]);
  expect([...new FlatHashMap().set(-0, "zero")]).toEqual([[0, "zero"]]);
});

test.each([
  [1.5, "1.5"],
  [NaN, "NaN"],
  [2 ** 53, "9007199254740992"],
  [1n, "1n"],
  [null, "null"],
  [undefined, "undefined"],
  [Symbol("id"), "Symbol(id)"],
  [Object.create(null), "<object>"],
])("refuses bad key %#, and stays as it was", (key, shown) => {
  const map = numbered(1);
  const message = `FlatHashMap got the key ${shown}. Give a string or a safe integer.`;
  for (const operation of ["get", "has", "set", "delete"]) expect(() => map[operation](key)).toThrow(message);
  const source = new Map().set(0, "new").set(key, "bad");
  for (const operation of ["merge", "replace"]) expect(() => map[operation](source)).toThrow(message);
  expect([map.size, ...map]).toEqual([1, [0, 0]]);
});

test("grows with the key that would fill over 45%, and gives the room back", () => {
  const map = numbered(460);
  expect(map.set(0, "again").capacity).toBe(1024);
  expect(map.set(460, "new").capacity).toBe(2048);
  for (const key of map.keys()) map.delete(key);
  expect(map.capacity).toBe(8);
});

test("deleting leaves nothing behind to lengthen searches", () => {
  const map = numbered(400);
  for (let key = 0; key < 20_000; key++) {
    map.delete(key);
    map.set(key + 400, key);
  }
  const taken = ({ slotKeys }) => slotKeys.map((key) => key !== undefined);
  expect(taken(map)).toEqual(taken(numbered(400, (index) => index + 20_000)));
});

test.each([
  ["multiples of 1024", (index) => index * 1024],
  ["multiples of 2^32", (index) => index * 2 ** 32],
  ["negative numbers", (index) => -index],
  ["like strings", (index) => `item-${index}`],
])("spreads %s", (_, keyAt) => {
  expect(longestRun(numbered(3600, keyAt))).toBeLessThan(50);
});
