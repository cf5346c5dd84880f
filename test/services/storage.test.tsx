import { render } from "@solidjs/testing-library";
import * as fake from "fake-indexeddb";
import { openDB } from "idb";
import { createConfig, createMemoryStorage, Screen, StorageProvider, useStorage } from "solid-responder";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals());

function installIndexedDb() {
  for (const [name, value] of Object.entries(fake)) if (name.startsWith("IDB")) vi.stubGlobal(name, value);
  vi.stubGlobal("indexedDB", new fake.IDBFactory());
}

/** In a plain Screen, since the kit would put a storage of its own in place of the host's. */
function renderInScreen(applet) {
  return render(() => <Screen>{applet()}</Screen>);
}

function start(provided = {}) {
  let storage;
  const Applet = () => void (storage = useStorage());
  const { unmount } = renderInScreen(() => (
    <StorageProvider {...provided}>
      <Applet />
    </StorageProvider>
  ));
  return { storage, unmount };
}

describe.each([
  ["memory", () => createMemoryStorage()],
  ["a named part", () => start({ name: "notes" }).storage],
  ["IndexedDB", () => (installIndexedDb(), start().storage)],
])("%s", (_name, create) => {
  let storage;
  beforeEach(() => void (storage = create()));

  test("sets, deletes and lists by prefix, in the order of the calls", async () => {
    void storage.write({ set: { "a/2": null, "a/1": { b: [1] }, "a/\uffff!": 0, b: "", gone: 1 } });
    void storage.write({ delete: ["gone", "never"], set: { b: false } });
    expect(await storage.keys("a/")).toEqual(["a/1", "a/2", "a/\uffff!"]);
    const values = await Promise.all(["a/1", "a/2", "b", "gone"].map((key) => storage.get(key)));
    expect(values).toEqual([{ b: [1] }, null, false, undefined]);
    expect(await storage.keys()).toHaveLength(4);
  });

  test("copies values on the way in and out", async () => {
    const [list, bytes] = [[1], new Uint8Array([1, 2, 3])];
    const written = storage.write({ set: { list, bytes: bytes.subarray(1) } });
    list.push(2);
    bytes.fill(0);
    await written;
    (await storage.get("list")).push(3);
    expect([await storage.get("list"), [...(await storage.get("bytes"))]]).toEqual([[1], [2, 3]]);
  });

  test("writes only while what is expected holds", async () => {
    expect(await storage.write({ set: { a: { x: 1, y: 2 } }, expect: { a: undefined } })).toBe(true);
    expect(await storage.write({ set: { b: 1 }, expect: { b: undefined, a: { x: 1 } } })).toBe(false);
    expect(await storage.keys()).toEqual(["a"]);
    expect(await storage.write({ delete: ["a"], expect: { a: { y: 2, x: 1 } } })).toBe(true);
    expect(await storage.keys()).toEqual([]);
  });

  test("tells a watcher the keys of each write that was made", async () => {
    const seen = [];
    const stop = storage.watch((keys) => seen.push(keys));
    await storage.write({ set: { a: 1 }, delete: ["b"] });
    await storage.write({ set: { c: 1 }, expect: { a: 2 } });
    stop();
    await storage.write({ set: { d: 1 } });
    expect(seen).toEqual([["b", "a"]]);
  });

  test("refuses a whole write for one value that is neither JSON nor bytes", async () => {
    const loop = {};
    loop.self = loop;
    for (const [bad, message] of [
      [undefined, "the value is undefined"],
      [{ at: [new Date()] }, "the value.at[0] is of the type Date"],
      [[Infinity], "the value[0] is Infinity"],
      [{ photo: new Uint8Array(1) }, "the value.photo is of the type Uint8Array"],
      [
        new (class Pet {
          legs = 4;
        })(),
        "the value is of the type Pet",
      ],
      [loop, "the value.self contains itself"],
    ]) {
      await expect(storage.write({ set: { good: 1, bad } })).rejects.toThrow(`"bad": ${message}`);
    }
    await expect(storage.write({ good: 1 })).rejects.toThrow(/takes \{ set/);
    await expect(storage.get(1)).rejects.toThrow(/Give a string/);
    expect(await storage.keys()).toEqual([]);
  });
});

test("applets of different names keep apart", async () => {
  const shared = createMemoryStorage();
  const [notes, note] = ["notes", "note"].map((name) => start({ storage: shared, name }).storage);
  await notes.write({ set: { a: 1 } });
  expect([await note.keys(), await shared.keys()]).toEqual([[], ["@notes/a"]]);
  expect(() => start({ name: "a/b" })).toThrow(/name="a\/b"/);
});

test("in bare jsdom each Screen has a memory of its own", async () => {
  const { storage } = start();
  await storage.write({ set: { a: 1 } });
  expect([await storage.get("a"), await start().storage.keys()]).toEqual([1, []]);
});

test("a browser without IndexedDB gives errors, not memory", async () => {
  vi.spyOn(navigator, "userAgent", "get").mockReturnValue("Mozilla/5.0 (Mobile; rv:48.0) KAIOS/2.5");
  await expect(start().storage.get("a")).rejects.toMatchObject({ name: "StorageError", kind: "unavailable" });
});

describe("IndexedDB", () => {
  beforeEach(installIndexedDb);
  beforeEach(() => localStorage.clear());

  test("opens with its first user, and closes with the Screen after its last change is saved", async () => {
    const opened = vi.spyOn(indexedDB, "open");
    const closed = vi.spyOn(IDBDatabase.prototype, "close");
    renderInScreen(() => "No storage").unmount();
    expect(opened).not.toHaveBeenCalled();

    let config;
    const Applet = () => void ([, config] = createConfig({ name: "game", defaults: { best: 0 } }));
    const { unmount } = renderInScreen(() => <Applet />);
    await config.saved();
    expect([opened.mock.calls.length, closed.mock.calls.length]).toEqual([1, 0]);
    config.set("best", 3);
    unmount();
    await config.saved();
    await vi.waitFor(() => expect(closed).toHaveBeenCalledTimes(opened.mock.calls.length));
    expect((await start().storage.get("config/game")).values).toEqual({ best: 3 });
  });

  test("makes the writes that a closed page left in the journal, once and in order", async () => {
    await start().storage.write({ set: { a: 0 } });
    const database = await openDB("solid-responder", 1);
    const entry = (from, to) => ({ format: 1, sets: [["a", to]], expects: [["a", from]], deletes: [] });
    await database.put("values", entry(1, 2), [5, 0, 1]);
    await database.put("values", entry(0, 1), [5, 0, 0]);
    await database.put("values", entry(0, 9), [6, 1, 0]);
    expect(await start().storage.get("a")).toBe(2);
    expect(await database.getAllKeys("values")).toEqual([0, "a"]);
  });

  test("a page that comes back from being left makes each write once", async () => {
    const { storage } = start();
    await storage.write({ set: { a: 0 } });
    const writes = [0, 1, 1].map((from) => storage.write({ set: { a: from + 1 }, expect: { a: from } }));
    await new Promise(process.nextTick);
    window.dispatchEvent(Object.assign(new Event("pagehide"), { persisted: true }));
    window.dispatchEvent(new Event("pageshow"));
    expect(await Promise.all(writes)).toEqual([true, true, false]);
    expect(await (await openDB("solid-responder", 1)).getAllKeys("values")).toEqual([0, "a"]);
    expect([await storage.get("a"), localStorage.length]).toEqual([2, 0]);
  });

  /** Makes writes as a page is left, and returns what localStorage held at that moment. */
  async function leaveWith(storage, ...changes) {
    const writes = changes.map((change) => storage.write(change));
    window.dispatchEvent(Object.assign(new Event("pagehide"), { persisted: true }));
    const items = Object.entries(localStorage);
    window.dispatchEvent(new Event("pageshow"));
    await Promise.all(writes);
    return items;
  }
  const restore = (items) => items.forEach(([name, text]) => localStorage.setItem(name, text));

  test("writes outlive the loss of all their transactions, with their bytes, expectations and order", async () => {
    const bytes = Uint8Array.from({ length: 256 }, (_, index) => index);
    const { storage, unmount } = start();
    const items = await leaveWith(
      storage,
      { set: { bytes, none: null, gone: 1 }, expect: { bytes: undefined } },
      { set: { count: 0 }, delete: ["gone"], expect: { bytes, none: null } },
      ...Array.from({ length: 11 }, (_, count) => ({ set: { count: count + 1 }, expect: { count } })),
    );
    unmount();
    installIndexedDb();
    restore(items.reverse());
    const next = start().storage;
    expect(await next.keys()).toEqual(["bytes", "count", "none"]);
    expect([[...(await next.get("bytes"))], await next.get("count")]).toEqual([[...bytes], 11]);
    expect(localStorage).toHaveLength(0);
  });

  test("an entry whose write was made, or declined, is not made over a newer write", async () => {
    const items = await leaveWith(start().storage, { set: { a: 1 } }, { set: { b: 1 }, expect: { a: 2 } });
    expect(items).toHaveLength(2);
    await start().storage.write({ set: { a: 2 } });
    restore(items);
    const { storage } = start();
    expect([await storage.get("a"), await storage.get("b"), localStorage.length]).toEqual([2, undefined, 0]);
  });

  test("an open tab makes an entry when it arrives, and leaves a damaged or newer one alone", async () => {
    const { storage } = start();
    await storage.keys();
    const name = (serial) => `solid-responder/journal/5/0.5/${serial}`;
    const entry = (format, key) => JSON.stringify({ format, sets: [[key, 1]], expects: [], deletes: [] });
    restore(["{", entry(2, "newer"), entry(1, "a")].map((text, serial) => [name(serial), text]));
    window.dispatchEvent(new StorageEvent("storage", { key: name(2), newValue: entry(1, "a") }));
    expect([await storage.keys(), Object.keys(localStorage)]).toEqual([["a"], [name(0), name(1)]]);
  });

  test.each([
    ["missing", undefined],
    [
      "full",
      {
        setItem: () => {
          throw new DOMException("", "QuotaExceededError");
        },
      },
    ],
  ])("the database takes the journal if localStorage is %s", async (_, replacement) => {
    vi.stubGlobal("localStorage", replacement);
    const { storage } = start();
    await storage.keys();
    const put = vi.spyOn(IDBObjectStore.prototype, "put");
    const written = storage.write({ set: { a: 1 } });
    window.dispatchEvent(Object.assign(new Event("pagehide"), { persisted: true }));
    expect(put.mock.calls).toMatchObject([[{ format: 1, sets: [["a", 1]] }, expect.any(Array)]]);
    window.dispatchEvent(new Event("pageshow"));
    expect([await written, await start().storage.get("a")]).toEqual([true, 1]);
    expect(await (await openDB("solid-responder", 1)).getAllKeys("values")).toEqual([0, "a"]);
  });

  test("a full disk undoes the whole write", async () => {
    const { storage } = start();
    await storage.write({ set: { kept: 1 } });
    vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(() => {
      throw new DOMException("", "QuotaExceededError");
    });
    await expect(storage.write({ delete: ["kept"], set: { a: 1 } })).rejects.toMatchObject({ kind: "full" });
    expect(await storage.keys()).toEqual(["kept"]);
  });

  test("a refusal is an error for as long as it lasts", async () => {
    const refusal = vi.spyOn(indexedDB, "open").mockImplementation(() => {
      throw new DOMException("Access is denied.", "SecurityError");
    });
    const { storage } = start();
    await expect(storage.keys()).rejects.toThrow("Storage is unavailable: Access is denied.");
    refusal.mockRestore();
    expect(await storage.keys()).toEqual([]);
  });

  test("gives way to a newer layout, and leaves it alone", async () => {
    const { storage } = start();
    await storage.write({ set: { a: 1 } });
    const newer = await openDB("solid-responder", 2);
    await expect(storage.write({ set: { a: 2 } })).rejects.toMatchObject({ kind: "newer" });
    expect(await newer.get("values", "a")).toBe(1);
  });

  test("a value that storage would not have taken is corrupt", async () => {
    const { storage } = start();
    await storage.keys();
    await (await openDB("solid-responder", 1)).put("values", new Map(), "a");
    await expect(storage.get("a")).rejects.toMatchObject({ kind: "corrupt" });
  });
});
