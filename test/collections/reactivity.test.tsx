import { createEffect, createRoot, createSignal, For } from "solid-js";
import { Label, Responder } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { LinkedHashMap, Stack } from "solid-responder/collections";
import { expect, test } from "vitest";
import { watch } from "./support.js";

const create = (object = { a: 1, b: 2 }) => new LinkedHashMap(Object.entries(object));

test("JSX and drawing follow both collections", () => {
  const map = create();
  const colors = new Stack(["#ff0000"]);
  const { getByRole, colorAt } = renderApplet(() => (
    <Responder
      grow
      role="log"
      onRender={({ graphics }) => graphics.rect(0, 200, 9, 9, { fill: colors.peek() })}
    >
      <For each={[...map.keys()]}>{(key) => <Label>{`${key}=${map.get(key)};`}</Label>}</For>
    </Responder>
  ));
  expect(colorAt(4, 204)).toBe("#ff0000");
  map.cursor(1).insert("c", 3);
  map.swap("a", "b");
  colors.push("#0000ff");
  expect(getByRole("log")).toHaveTextContent(/a=2;\s*c=3;\s*b=1;/);
  expect(colorAt(4, 204)).toBe("#0000ff");
  colors.pop();
  expect(colorAt(4, 204)).toBe("#ff0000");
});

test("a reader of one key is not re-run by another's change", () => {
  const map = create();
  const a = watch(() => map.get("a"));
  const missing = watch(() => map.get("z"));
  map.set("b", 3).set("c", 4).set("a", 1).delete("b");
  map.replace(Object.entries({ d: 5, a: 1 }));
  expect(a).toEqual([1]);
  map.clear();
  expect([a, missing]).toEqual([[1, undefined], [undefined]]);
  map.set("z", 26);
  expect(missing).toEqual([undefined, 26]);
});

test("readers of size, keys and has are not re-run by a new value", () => {
  const map = create();
  const runs = watch(() => [map.size, map.has("a"), ...map.keys()]);
  map.set("a", 5).swap("a", "b");
  expect(runs).toHaveLength(1);
});

test("a reader sees a merge, a swap or a replacement once, and whole", () => {
  const map = create();
  const runs = watch(() => `${map.get("a")} ${map.get("b")} ${map.size}`);
  map.merge(Object.entries({ a: 3, b: 4, c: 5 }));
  map.swap("a", "b");
  map.replace([["b", 6]]);
  expect(runs).toEqual(["1 2 2", "3 4 3", "4 3 3", "undefined 6 1"]);
});

test("writing in an effect does not subscribe it", () => {
  const map = create();
  const cursor = map.cursor();
  let runs = 0;
  const dispose = createRoot((dispose) => {
    createEffect(() => {
      if (++runs > 1) return;
      map.set("c", 3).merge(map).swap("a", "b").delete("c");
      cursor.insert("d", 4);
      cursor.set(5);
      cursor.remove();
      map.replace([["a", 1]]).clear();
    });
    return dispose;
  });
  map.merge(Object.entries({ a: 7, b: 7, c: 7, d: 7 }));
  expect(runs).toBe(1);
  dispose();
});

test("keeps a signal for a key only while it has a reader", () => {
  const map = create();
  const signals = () => [...(map.valueReaders.subscriptions?.keys() ?? [])];
  map.get("a");
  expect(signals()).toEqual([]);
  const [key, setKey] = createSignal("a");
  const moving = watch(() => map.get(key()));
  const fixed = watch(() => map.get("b"));
  setKey("b");
  expect(signals()).toEqual(["b"]);
  moving.stop();
  map.set("b", 3);
  expect(fixed).toEqual([2, 3]);
  fixed.stop();
  expect(signals()).toEqual([]);
});
