import { FlatHashMap, LinkedHashMap } from "solid-responder/collections";
import { describe, expect, test } from "vitest";

describe.each([
  ["LinkedHashMap", LinkedHashMap],
  ["FlatHashMap", FlatHashMap],
])("%s", (name, Kind) => {
  const create = (object = { mike: 2, john: 1 }) => new Kind(Object.entries(object));
  const contents = (map) => Object.fromEntries(map);

  function* failing() {
    yield ["mike", 9];
    yield ["tom", 9];
    throw new Error("The source failed.");
  }

  describe.each(["merge", "replace"])("%s", (operation) => {
    test.each([
      ["throws midway", failing, "The source failed."],
      ["holds what is no entry", () => [["tom", 9], "ab"], TypeError],
      ["is not iterable", () => ({ tom: 9 }), TypeError],
    ])("changes nothing if the source %s", (_, source, error) => {
      const map = create();
      expect(() => map[operation](source())).toThrow(error);
      expect(contents(map)).toEqual({ mike: 2, john: 1 });
    });

    test("takes the map itself, or its own iterator", () => {
      const map = create();
      expect(contents(map[operation](map)[operation](map.entries()))).toEqual({ mike: 2, john: 1 });
    });

    test("refuses a source that is missing", () => {
      const map = create();
      expect(() => map[operation](undefined)).toThrow(TypeError);
      expect(map.size).toBe(2);
    });
  });

  test("merges a source that is derived from the map as it is read", () => {
    const map = create();
    function* derived() {
      for (const [key, value] of map) yield [`${key}!`, value];
    }
    expect(contents(map.merge(derived()))).toEqual({ mike: 2, john: 1, "mike!": 2, "john!": 1 });
  });

  test("swaps values, and names a missing key", () => {
    const map = create().swap("mike", "john");
    expect(() => map.swap("mike", "tom")).toThrow(`${name}.swap got the key "tom", which is not in the map.`);
    expect(() => map.swap(7, "mike")).toThrow("the key 7,");
    expect(contents(map)).toEqual({ mike: 1, john: 2 });
  });

  test("equals any map with the same entries, in any order", () => {
    const map = create({ a: NaN, b: undefined });
    expect(map.equals(new Map(Object.entries({ b: undefined, a: NaN })))).toBe(true);
    expect(map.equals(create({ a: NaN, c: undefined }))).toBe(false);
    expect(map.equals(create({ a: NaN, b: null }))).toBe(false);
    expect(map.equals(create({ a: NaN }))).toBe(false);
    expect(map.equals(new Map([...map, [{}, 1]]))).toBe(false);
  });

  test("forEach passes the value, the key, the map and this", () => {
    const map = create({ a: 1 });
    const calls = [];
    map.forEach(function (...args) {
      this.push(args);
    }, calls);
    expect(calls).toEqual([[1, "a", map]]);
  });

  test("a loop may delete as it goes, and still meets every key once", () => {
    const map = new Kind(Array.from({ length: 300 }, (_, key) => [key, key]));
    const met = [];
    for (const [key] of map) if (map.delete(key)) met.push(key);
    expect([new Set(met).size, met.length, map.size]).toEqual([300, 300, 0]);
  });

  test("a cursor that is on no entry cannot set", () => {
    const map = create({ a: 1 });
    const cursor = map.cursor();
    expect(() => cursor.set(2)).toThrow("no current entry");
    cursor.next();
    map.delete("a");
    expect(() => cursor.set(2)).toThrow("no current entry");
    expect(map.size).toBe(0);
  });
});
