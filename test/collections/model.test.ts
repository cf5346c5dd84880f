import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { FlatHashMap, LinkedHashMap } from "solid-responder/collections";
import { expect, test } from "vitest";
import { RUNS, watch } from "./support.js";

const KEYS = [0, 1, "1", "", -1, 2 ** 40, -(2 ** 53 - 1), ..."abcdefghijklm"];
const key = fc.constantFrom(...KEYS);
const value = fc.constantFrom(0, 1, 2, 3, NaN, undefined);
const entries = fc.array(fc.tuple(key, value), { maxLength: 12 });

const WRITES = ["set", "set", "delete", "delete", "delete", "merge", "swap"];
const MOVES = ["next", "next", "next", "previous", "previous", "cursorSet", "iterate"];
const RESETS = ["clear", "replace", "newCursor", "newIterator"];

function checkSteps(names, run) {
  const name = fc.oneof(
    { arbitrary: fc.constantFrom(...names), weight: 8 },
    { arbitrary: fc.constantFrom(...RESETS), weight: 1 },
  );
  const step = fc.record({ name, key, other: key, value, entries, index: fc.integer({ min: -1, max: 9 }) });
  fc.assert(fc.property(entries, fc.array(step, { minLength: 40, maxLength: 80 }), run), RUNS);
}

/** Thousands of `expect` calls would take seconds, so only a difference reaches it. */
function same(actual, expected) {
  if (!isDeepStrictEqual(actual, expected)) expect(actual).toStrictEqual(expected);
}

/** Does a write to a map and to its model, which has Map's `has`, `get`, `set`, `delete` and `clear`. */
function write(map, model, { name, key, other, value, entries }) {
  if (name === "delete") same(map.delete(key), model.delete(key));
  else if (name === "set") [map, model].forEach((each) => each.set(key, value));
  else if (name === "clear") [map, model].forEach((each) => each.clear());
  else if (name === "merge" || name === "replace") {
    map[name](entries);
    if (name === "replace") model.clear();
    entries.forEach((entry) => model.set(...entry));
  } else if (name === "swap" && model.has(key) && model.has(other)) {
    map.swap(key, other);
    const held = model.get(key);
    model.set(key, model.get(other));
    model.set(other, held);
  } else if (name === "swap") expect(() => map.swap(key, other)).toThrow("not in the map");
}

/** An array of entries. A cursor and an iterator are each an index into it. */
function createListModel(start) {
  const list = [...new Map(start)];
  const places = { cursor: 0, iterator: 0 };
  const find = (key) => list.find((entry) => entry[0] === key);
  function splice(index, removed, ...added) {
    list.splice(index, removed, ...added);
    for (const name in places) if (index < places[name]) places[name] += added.length - removed;
    return true;
  }
  return {
    list,
    places,
    splice,
    has: (key) => !!find(key),
    get: (key) => find(key)?.[1],
    set: (key, value) => (find(key) ? (find(key)[1] = value) : list.push([key, value])),
    delete: (key) => !!find(key) && splice(list.indexOf(find(key)), 1),
    clear: () => (list.length = places.cursor = places.iterator = 0),
  };
}

test("LinkedHashMap, its cursor, its iterator and its readers agree with an array", () => {
  checkSteps([...WRITES, ...MOVES, "insert", "insert", "remove"], (start, steps) => {
    const map = new LinkedHashMap(start);
    const model = createListModel(start);
    const { list, places } = model;
    const readers = [() => [...map], () => [...map.keys()], () => map.get("a"), () => map.has("b")].map(
      watch,
    );
    let cursor = map.cursor();
    let iterator = map.entries();
    let current;
    for (const step of steps) {
      const { name, key, value, index } = step;
      write(map, model, step);
      if (name === "newCursor") {
        [cursor, current] = [map.cursor(index), undefined];
        places.cursor = Math.max(0, Math.min(index, list.length));
      } else if (name === "next" || name === "previous") {
        current = list[name === "next" ? places.cursor : places.cursor - 1];
        if (current) places.cursor += name === "next" ? 1 : -1;
        same(cursor[name](), current);
      } else if (name === "cursorSet" && current) cursor.set((current[1] = value));
      else if (name === "remove") same(cursor.remove(), !!current && model.delete(current[0]));
      else if (name === "insert" && model.has(key))
        expect(() => cursor.insert(key, value)).toThrow("has that");
      else if (name === "insert") {
        cursor.insert(key, value);
        model.splice(places.cursor, 0, (current = [key, value]));
        places.cursor++;
      }
      const { done, value: met } = name === "iterate" ? iterator.next() : {};
      if (name === "iterate") same(met, list[places.iterator++]);
      if (done || name === "newIterator") [iterator, places.iterator] = [map.entries(), 0];
      if (!list.includes(current)) current = undefined;

      same(cursor.current, current);
      same([cursor.hasPrevious(), cursor.hasNext()], [places.cursor > 0, places.cursor < list.length]);
      same([map.size, map.get(key), map.has(key)], [list.length, model.get(key), model.has(key)]);
      same(map.containsValue(value), [...new Map(list).values()].includes(value));
      same(
        readers.map((runs) => runs.at(-1)),
        [list, [...new Map(list).keys()], model.get("a"), model.has("b")],
      );
    }
  });
});

test("FlatHashMap, its cursor and its iterator agree with a Map", () => {
  checkSteps([...WRITES, ...MOVES], (start, steps) => {
    const map = new FlatHashMap(start);
    const model = new Map(start);
    const entryOf = (key) => (model.has(key) ? [key, model.get(key)] : undefined);
    let [cursor, behind, ahead, current] = [map.cursor(), [], [...map.keys()]];
    let [iterator, due] = [map.entries(), [...map.keys()]];
    /** Moves keys from the front of one list to that of another, up to the first that is in the map. */
    function advance(from, to) {
      const passed = from.splice(0, from.findIndex(entryOf) + 1).reverse();
      to.unshift(...passed);
      return passed[0];
    }
    for (const step of steps) {
      const { name, value } = step;
      write(map, model, step);
      if (name === "newCursor") [cursor, behind, ahead, current] = [map.cursor(), [], [...map.keys()]];
      else if (name === "next") same(cursor.next(), entryOf((current = advance(ahead, behind))));
      else if (name === "previous") same(cursor.previous(), entryOf((current = advance(behind, ahead))));
      else if (name === "cursorSet" && model.has(current)) {
        cursor.set(value);
        model.set(current, value);
      }
      const { done, value: met } = name === "iterate" ? iterator.next() : {};
      if (name === "iterate") same(met, entryOf(advance(due, [])));
      if (done || name === "newIterator") [iterator, due] = [map.entries(), [...map.keys()]];

      same(cursor.current, entryOf(current));
      same([cursor.hasPrevious(), cursor.hasNext()], [behind.some(entryOf), ahead.some(entryOf)]);
      same([map.size, [...map].length, new Map(map)], [model.size, model.size, model]);
      same(KEYS.filter(map.has, map), KEYS.filter(model.has, model));
      same(map.containsValue(value), [...model.values()].includes(value));
      same([map.equals(model), map.size <= 0.45 * map.capacity], [true, true]);
    }
  });
});

test("a LinkedHashMap's cursor starts at either end, and refuses an index that is not whole", () => {
  const map = new LinkedHashMap(Object.entries({ a: 1, b: 2 }));
  expect(map.cursor(Infinity).previous()).toEqual(["b", 2]);
  expect(map.cursor(-Infinity).next()).toEqual(["a", 1]);
  for (const index of [NaN, 0.5, "a"]) expect(() => map.cursor(index)).toThrow("Give a whole number.");
});

test("a LinkedHashMap's cursor keeps its place when a run of entries behind it goes", () => {
  const map = new LinkedHashMap([..."abcdef"].map((key) => [key, 0]));
  const cursor = map.cursor(5);
  for (const key of "edcb") map.delete(key);
  expect([cursor.previous(), cursor.next(), cursor.next()].map(([key]) => key)).toEqual(["a", "a", "f"]);
});
