import fc from "fast-check";
import { Stack } from "solid-responder/collections";
import { expect, test } from "vitest";
import { RUNS, watch } from "./support.js";

test("gives back last what went in first, and nothing once empty", () => {
  const stack = new Stack([3]);
  expect(stack.push(-15, 22)).toBe(3);
  expect([stack.peek(), stack.size]).toEqual([22, 3]);
  expect([stack.pop(), stack.pop(), stack.pop(), stack.pop()]).toEqual([22, -15, 3, undefined]);
  expect([stack.peek(), stack.size]).toEqual([undefined, 0]);
});

test.each([-1, 1.5, NaN, undefined])("refuses to truncate to %s", (size) => {
  const stack = new Stack([1, 2]);
  expect(() => stack.truncate(size)).toThrow(`Stack.truncate got ${size}.`);
  expect([...stack]).toEqual([1, 2]);
});

test("an iterator follows the stack as it changes", () => {
  const stack = new Stack("abc");
  const items = stack.values();
  items.next();
  stack.truncate(1);
  stack.push("z");
  expect([...items]).toEqual(["z"]);
});

test("re-runs a reader once for a change, and not for another index or for no change", () => {
  const stack = new Stack(["home"]);
  const bottom = watch(() => stack.get(0));
  const top = watch(() => [stack.size, stack.peek(), stack.get(1)].join());
  stack.push("list", "note");
  stack.push();
  stack.truncate(9);
  expect(bottom).toEqual(["home"]);
  stack.clear();
  stack.pop();
  expect(bottom).toEqual(["home", undefined]);
  expect(top).toEqual(["1,home,", "3,note,list", "0,,"]);
});

test("writing does not subscribe", () => {
  const stack = new Stack([1]);
  const runs = watch(() => [stack.push(2), stack.pop(), stack.truncate(1), stack.clear()]);
  stack.push(3);
  expect(runs).toHaveLength(1);
});

test("agrees with an array, and so do its readers", () => {
  const item = fc.constantFrom(0, 1, "1", NaN, undefined);
  const step = fc.tuple(
    fc.constantFrom("push", "push", "pop", "truncate", "clear"),
    fc.array(item, { maxLength: 3 }),
    fc.nat(6),
  );
  const view = (list, at) => [[...list], [...list.keys()], [...list.entries()], at];
  const property = fc.property(fc.array(item), fc.array(step, { size: "medium" }), (model, steps) => {
    model = [...model];
    const stack = new Stack(model);
    const whole = watch(() => view(stack, stack.peek()));
    const third = watch(() => stack.get(2));
    for (const [name, items, size] of steps) {
      const before = [...model];
      if (name === "push") expect(stack.push(...items)).toBe(model.push(...items));
      else if (name === "pop") expect(stack.pop()).toBe(model.pop());
      else {
        stack[name](size);
        model.splice(name === "clear" ? 0 : size);
      }
      const visited = [];
      stack.forEach((each, index) => (visited[index] = each));
      expect(visited).toEqual(model);
      expect(whole.at(-1)).toEqual(view(model, model.at(-1)));
      expect([third.at(-1), stack.size, stack.has(NaN)]).toEqual([
        model[2],
        model.length,
        model.includes(NaN),
      ]);
      expect([stack.equals(model), stack.equals(before)]).toEqual([true, before.length === model.length]);
      expect(stack.equals(model.map(() => "other"))).toBe(model.length === 0);
    }
  });
  fc.assert(property, RUNS);
});
