import fc from "fast-check";
import { createMemoryStorage, StorageError } from "solid-responder";
import { expect, test, vi } from "vitest";
import { holding, KEY, open, record, settle } from "./open-config.js";

/** The same data as another tab has it, which hears of no change until it next reads. */
const tabOf = (storage) => ({ ...storage, watch: undefined });
const storedIn = async (storage) => (await storage.get(KEY)).values;

test.each(["has not finished", "fails"])(
  "an append keeps what is stored if the first read %s",
  async (how) => {
    const storage = await holding(record({ scores: [1, 2] }));
    if (how === "fails")
      vi.spyOn(storage, "get").mockRejectedValueOnce(new StorageError("unavailable", "No."));
    const { settings, config } = open(storage);
    if (how === "fails") await settle();
    config.set({ scores: [...settings.scores, 3] });
    config.set({ scores: [...settings.scores, 4] });
    await config.saved();
    expect([settings.scores, (await storedIn(storage)).scores]).toEqual(Array(2).fill([1, 2, 3, 4]));
  },
);

test("an append that was worked out before loading, and set after it, keeps what is stored", async () => {
  const storage = await holding(record({ scores: [1, 2] }));
  const { settings, config } = open(storage);
  const scores = [...settings.scores, 3];
  await config.saved();
  config.set({ scores });
  await config.saved();
  expect((await storedIn(storage)).scores).toEqual([1, 2, 3]);
  config.set({ scores: [...settings.scores.slice(3), 4] });
  await config.saved();
  expect((await storedIn(storage)).scores).toEqual([4]);
});

test("a value worked out from the default leaves the stored one, and is reported", async () => {
  const storage = await holding(record({ volume: 9, player: "P1" }));
  const onError = vi.fn();
  const { settings, config } = open(storage, { onError });
  config.set({ volume: settings.volume + 1, scores: [...settings.scores, 1] });
  await expect(config.saved()).rejects.toMatchObject({ kind: "conflict", cause: { volume: 6 } });
  expect(await storedIn(storage)).toEqual({ volume: 9, player: "P1", scores: [1] });
  expect([settings.volume, onError.mock.calls.length]).toEqual([9, 1]);

  config.set({ volume: settings.volume + 1 });
  await config.saved();
  expect([(await storedIn(storage)).volume, config.error]).toEqual([10, undefined]);
});

test.each([
  ["appends", [1], [1, 2], [1, 3], [1, 2, 3]],
  ["equal appends", [1], [1, 2], [1, 2], [1, 2, 2]],
  ["a removal and an append", [1, 2], [2], [1, 2, 3], [2, 3]],
  ["the same removal", [1, 2], [2], [2], [2]],
  ["a new first item and an edit", [1, 2], [0, 1, 2], [1, 5], [0, 1, 5]],
  ["different keys", { a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, c: 3 }, { a: 2, c: 3 }],
  ["lists under a new key", {}, { a: [1] }, { a: [2] }, { a: [1, 2] }],
  ["edits of one item", [1], [2], [3], "conflict"],
  ["an edit and a removal of one key", { a: 1 }, { a: 2 }, {}, "conflict"],
  ["different texts", "a", "ab", "ac", "conflict"],
])("two tabs make %s", async (_, base, first, second, expected) => {
  const storage = await holding(record({ data: base }));
  const tabs = [0, 1].map(() => open(tabOf(storage), { defaults: { data: null } }));
  await settle();
  expect(tabs.map((tab) => tab.settings.data)).toEqual([base, base]);
  tabs[0].config.set({ data: first });
  await settle();
  tabs[1].config.set({ data: second });
  await settle();
  const isConflict = expected === "conflict";
  expect(tabs[1].config.error?.kind).toBe(isConflict ? "conflict" : undefined);
  expect([tabs[1].settings.data, (await storedIn(storage)).data]).toEqual(
    Array(2).fill(isConflict ? first : expected),
  );
});

test("a merge that validate refuses is a conflict", async () => {
  const storage = await holding(record({ scores: [1, 2] }));
  const { settings, config } = open(storage, { validate: { scores: (scores) => scores.length <= 2 } });
  config.set({ scores: [...settings.scores, 3] });
  await expect(config.saved()).rejects.toMatchObject({ kind: "conflict" });
  expect((await storedIn(storage)).scores).toEqual([1, 2]);
});

test("a tab follows another's changes unasked", async () => {
  const storage = createMemoryStorage();
  const [a, b] = [open({ ...storage }), open({ ...storage })];
  await settle();
  a.config.set("volume", 1);
  await settle();
  expect(b.settings.volume).toBe(1);
});

test("appends by value are all kept once, however reads, writes and failures interleave", () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(fc.tuple(fc.nat(2), fc.boolean(), fc.boolean()), { maxLength: 12 }),
      async (scheduler, turns) => {
        const shared = createMemoryStorage();
        let failing = false;
        const tabs = [0, 1, 2].map(() => {
          let queue = Promise.resolve();
          const late = (call) => (argument) => {
            const turn = queue.then(() => scheduler.schedule(Promise.resolve()));
            queue = turn;
            return turn.then(() => (failing ? Promise.reject(new Error("No.")) : call(argument)));
          };
          return open({ ...shared, get: late(shared.get), write: late(shared.write) });
        });
        for (const [index, [tab, fails, hidden]] of turns.entries()) {
          failing = fails;
          tabs[tab].config.set({ scores: [...tabs[tab].settings.scores, index] });
          if (hidden) for (const type of ["pagehide", "pageshow"]) window.dispatchEvent(new Event(type));
          await settle();
          if (scheduler.count() > 0) await scheduler.waitNext(1);
        }
        failing = false;
        await scheduler.waitFor(Promise.allSettled(tabs.map((tab) => tab.config.saved())));
        await scheduler.waitFor(Promise.all(tabs.map((tab) => tab.config.saved())));
        tabs.forEach((tab) => tab.dispose());
        const scores = (await shared.get(KEY))?.values.scores ?? [];
        expect(scores.sort((a, b) => a - b)).toEqual([...turns.keys()]);
      },
    ),
    { seed: 5, numRuns: 100 },
  ));
