import { render } from "@solidjs/testing-library";
import fc from "fast-check";
import { createEffect, createRoot, ErrorBoundary, Show } from "solid-js";
import { createConfig, createMemoryStorage, Label, StorageError, StorageProvider } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test, vi } from "vitest";
import { defaults, holding, KEY, open, record, settle } from "./open-config.js";

test("settings start as the defaults, change at once and survive a restart", async () => {
  const storage = createMemoryStorage();
  const first = open(storage);
  expect([first.settings, first.config.ready]).toEqual([defaults, false]);
  await first.config.saved();
  expect([first.config.ready, await storage.keys()]).toEqual([true, []]);
  first.config.set("volume", 7);
  first.config.set({ player: "P1", scores: [3] });
  expect(first.settings.volume).toBe(7);
  first.dispose();

  const second = open(storage);
  await second.config.saved();
  expect(second.settings).toEqual({ volume: 7, player: "P1", scores: [3] });
  expect(await storage.get(KEY)).toEqual(record({ volume: 7, player: "P1", scores: [3] }));
});

test("only the readers of a changed setting run again", async () => {
  const { settings, config } = open(createMemoryStorage());
  const seen = [];
  createRoot(() => createEffect(() => seen.push(settings.scores)));
  config.set("volume", 1);
  config.set("scores", (old) => [...old, 4]);
  await config.saved();
  expect(seen).toEqual([[], [4]]);
  expect(() => settings.scores.push(1)).toThrow(TypeError);
});

test("changes made before loading apply to what is stored, and unknown keys survive", async () => {
  const storage = await holding(record({ volume: 9, player: "P1", scores: [1], later: { a: 1 } }));
  const { settings, config } = open(storage);
  config.set("volume", 5);
  config.set("scores", (old) => [...old, 2]);
  await config.saved();
  expect(settings).toEqual({ volume: 5, player: "P1", scores: [1, 2] });
  expect(await storage.get(KEY)).toEqual(record({ ...settings, later: { a: 1 } }));
});

test("a function runs once unless the stored value proves to be another", async () => {
  const { config } = open(createMemoryStorage());
  const louder = vi.fn((old) => old + 1);
  config.set("volume", louder);
  await config.saved();
  expect(louder).toHaveBeenCalledTimes(1);
});

test("two configs of one name show each other's changes", async () => {
  const storage = createMemoryStorage();
  const [a, b] = [open(storage), open(storage)];
  a.config.set("volume", 1);
  b.config.set("player", "P2");
  await settle();
  expect([a.settings, b.settings]).toEqual(Array(2).fill({ volume: 1, player: "P2", scores: [] }));
});

test("tabs lose none of each other's changes, however their reads and writes interleave", () =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.array(fc.nat(2), { maxLength: 12 }), async (scheduler, turns) => {
      const shared = createMemoryStorage();
      const late = (call) => (argument) => scheduler.schedule(Promise.resolve()).then(() => call(argument));
      const tabs = [0, 1, 2].map(() => open({ ...shared, get: late(shared.get), write: late(shared.write) }));
      for (const [index, tab] of turns.entries()) {
        tabs[tab].config.set("scores", (old) => [...old, index]);
        await settle();
        if (scheduler.count() > 0) await scheduler.waitNext(1);
      }
      await scheduler.waitFor(Promise.all(tabs.map((tab) => tab.config.saved())));
      const scores = (await shared.get(KEY))?.values.scores ?? [];
      expect(scores.sort((a, b) => a - b)).toEqual([...turns.keys()]);
    }),
    { seed: 4, numRuns: 30 },
  ));

test("migrations run in order, keep what they do not mention, and are saved", async () => {
  const storage = await holding(record({ loud: true, player: "P1", other: 1 }));
  const migrations = {
    2: (old) => ({ loud: undefined, volume: old.loud ? 1 : 0 }),
    3: (old) => ({ volume: old.volume * 10 }),
  };
  const { settings, config } = open(storage, { version: 3, migrations });
  await config.saved();
  expect(settings).toEqual({ volume: 10, player: "P1", scores: [] });
  expect(await storage.get(KEY)).toEqual(record({ ...settings, other: 1 }, 3));
});

const to2 = (migration) => ({ version: 2, migrations: { 2: migration } });

test.each([
  ["a value that is no record", "junk", {}, "corrupt", /are damaged/],
  ["a record without values", { format: 1, version: 1 }, {}, "corrupt", /are damaged/],
  ["a wrong type", record({ volume: "loud" }), {}, "corrupt", /wrong value for volume/],
  ["an invalid value", record({ volume: 99 }), { validate: { volume: (v) => v < 10 } }, "corrupt", /volume/],
  ["a newer version", record({ volume: 1 }, 2), {}, "newer", /newer version/],
  ["a newer format", { format: 2 }, {}, "newer", /newer version/],
  ["a missing migration", record({ volume: 1 }), to2(undefined), "migration", /version 2: there is no/],
  ["a migration that throws", record({}), to2((old) => old.a.b), "migration", /version 2: Cannot read/],
  ["a migration without a result", record({}), to2(() => {}), "migration", /returned no settings/],
  ["a migration to NaN", record({}), to2(() => ({ volume: NaN })), "migration", /volume is NaN/],
  ["a migration to a wrong type", record({}), to2(() => ({ volume: "" })), "migration", /wrong value/],
])("%s is reported once, and kept until a reset", async (_name, stored, options, kind, message) => {
  const storage = await holding(stored);
  const onError = vi.fn();
  const { settings, config } = open(storage, { ...options, onError });
  await settle();
  expect([config.ready, settings.volume, config.error.kind]).toEqual([true, 5, kind]);
  config.set("volume", 6);
  await expect(config.saved()).rejects.toThrow(message);
  expect([settings.volume, await storage.get(KEY)]).toEqual([6, stored]);
  expect(onError.mock.calls).toEqual([[config.error]]);

  config.reset();
  config.set("player", "P1");
  await config.saved();
  expect(config.error).toBeUndefined();
  expect((await storage.get(KEY)).values).toEqual({ ...defaults, player: "P1" });
});

test("beside a damaged setting the others load and save", async () => {
  const storage = await holding(record({ volume: "loud", player: "P1" }));
  const { settings, config } = open(storage);
  config.set("scores", [1]);
  await settle();
  expect(settings).toEqual({ volume: 5, player: "P1", scores: [1] });
  expect(await storage.get(KEY)).toEqual(record({ volume: "loud", player: "P1", scores: [1] }));
});

test.each([
  ["write", "full"],
  ["get", "unavailable"],
])("a change that a failing %s held back is saved once it works", async (method, kind) => {
  const storage = await holding(record({ player: "P1" }));
  const failing = vi.spyOn(storage, method).mockRejectedValue(new StorageError(kind, "No."));
  const { settings, config } = open(storage);
  config.set("volume", 8);
  await settle();
  expect([settings.volume, config.error.kind]).toEqual([8, kind]);
  failing.mockRestore();
  await config.saved();
  expect(config.error).toBeUndefined();
  expect((await storage.get(KEY)).values).toEqual({ volume: 8, player: "P1", scores: [] });
});

test("a reset while loading wins over what was stored", async () => {
  const storage = await holding(record({ volume: 1 }));
  const { settings, config } = open(storage);
  await Promise.resolve();
  config.reset();
  await config.saved();
  expect([settings, await storage.keys()]).toEqual([defaults, []]);
});

describe("an error", () => {
  async function run(Applet) {
    const storage = await holding("junk");
    const onError = vi.fn();
    const applet = renderApplet(
      () => (
        <StorageProvider storage={storage}>
          <Applet />
        </StorageProvider>
      ),
      { onError },
    );
    await settle();
    return { ...applet, onError };
  }

  test("that nobody reads goes to the Screen, and the applet goes on", async () => {
    const { onError, getByText } = await run(() => {
      const [settings] = createConfig({ name: "game", defaults });
      return <Label>Volume {settings.volume}</Label>;
    });
    expect(onError.mock.calls.map(([error]) => error.cause.kind)).toEqual(["corrupt"]);
    expect(getByText("Volume 5")).toBeInTheDocument();
  });

  test("that the applet shows goes no further", async () => {
    const { onError, getByText } = await run(() => {
      const [, config] = createConfig({ name: "game", defaults });
      return (
        <Show when={config.ready}>
          <Label>{config.error?.message}</Label>
        </Show>
      );
    });
    expect(getByText('The saved settings "game" are damaged.')).toBeInTheDocument();
    expect(onError).not.toHaveBeenCalled();
  });

  test("in a function that runs again is the author's, and holds up no other change", async () => {
    const storage = await holding(record({ scores: [null] }));
    const onError = vi.fn();
    function Applet() {
      const [, config] = createConfig({ name: "game", defaults });
      config.set("scores", (old) => old.map((score) => score.points));
      config.set("volume", 1);
    }
    renderApplet(
      () => (
        <StorageProvider storage={storage}>
          <Applet />
        </StorageProvider>
      ),
      { onError },
    );
    await settle();
    expect(onError.mock.calls.map(([error]) => error.cause.name)).toEqual(["TypeError"]);
    expect((await storage.get(KEY)).values).toEqual({ volume: 1, player: "", scores: [null] });
  });

  test("outside a Screen goes to the nearest boundary", async () => {
    const storage = await holding("junk");
    const Page = () => void createConfig({ name: "game", defaults });
    const { findByText } = render(() => (
      <ErrorBoundary fallback={(error) => error.kind}>
        <StorageProvider storage={storage}>
          <Page />
        </StorageProvider>
      </ErrorBoundary>
    ));
    expect(await findByText("corrupt")).toBeInTheDocument();
  });
});

test("misuse is refused by name, and changes nothing", () => {
  const storage = createMemoryStorage();
  expect(() => open(storage, { name: "" })).toThrow(/needs a name/);
  expect(() => open(storage, { version: 0 })).toThrow(/version 0/);
  expect(() => open(storage, { defaults: { at: new Date() } })).toThrow(/defaults.at is of the type Date/);
  expect(() => createConfig({ name: "game", defaults })).toThrow(/outside a component/);
  const { settings, config } = open(storage);
  expect(() => config.set("volum", 1)).toThrow(/no "volum". They have: volume/);
  expect(() => config.set({ player: "P1", volume: "1" })).toThrow(/"1" is a wrong value for volume/);
  expect(() => config.set("volume", () => NaN)).toThrow(/volume is NaN/);
  expect(settings).toEqual(defaults);
});

describe("nested defaults", () => {
  const nested = { view: { zoom: 0, grid: { on: true, size: 8 } }, best: {}, order: [1, 2] };

  test("fill in what a stored object lacks, and leave records and arrays alone", async () => {
    const stored = { view: { zoom: 1, grid: { on: false }, extra: 1 }, best: { a: 1 }, order: [] };
    const validate = { view: (view) => view.grid.size > 0 };
    const { settings, config } = open(await holding(record(stored)), { defaults: nested, validate });
    await config.saved();
    expect(settings).toEqual({ ...stored, view: { zoom: 1, grid: { on: false, size: 8 }, extra: 1 } });
    config.set("best", {});
    await config.saved();
    expect(settings.best).toEqual({});
  });

  test("fill in what a migration or a change leaves out", async () => {
    const migrations = { 2: (old) => ({ zoom: undefined, view: { zoom: old.zoom } }) };
    const options = { defaults: nested, version: 2, migrations };
    const { settings, config } = open(await holding(record({ zoom: 3 })), options);
    await config.saved();
    expect(settings.view).toEqual({ ...nested.view, zoom: 3 });
    config.set("view", { zoom: 4 });
    expect(settings.view).toEqual({ ...nested.view, zoom: 4 });
  });
});

test.each([undefined, null, 0, ""])("a validate that returns %o refuses the value", (no) => {
  const validate = { volume: (volume) => (volume > 0 ? "fine" : no) };
  const { settings, config } = open(createMemoryStorage(), { validate });
  expect(() => config.set("volume", -1)).toThrow("-1 is a wrong value for volume");
  config.set("volume", 2);
  expect(settings.volume).toBe(2);
});
