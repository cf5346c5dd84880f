import { batch, createEffect, createSignal, Show } from "solid-js";
import {
  Application,
  createConfig,
  createMemoryStorage,
  DateField,
  Editbox,
  StorageError,
  useApplication,
  useStorage,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test, vi } from "vitest";

const textIn = async (storage) => (await storage.get("config/note"))?.values.text;

async function start(storage = createMemoryStorage()) {
  const [shown, setShown] = createSignal(true);
  const seen = {};
  const onExit = vi.fn(() => (seen.atExit = textIn(storage)));
  function Note() {
    const [settings, config] = createConfig({ name: "note", defaults: { text: "" }, onError() {} });
    Object.assign(seen, { settings, config });
    return <Editbox label="Note" value={settings.text} onChange={(text) => config.set({ text })} />;
  }
  function Applet() {
    Object.assign(seen, { application: useApplication(), storage: useStorage() });
    return (
      <Application onStop={() => void (seen.atStop = seen.settings.text)}>
        <Show when={shown()}>
          <Note />
        </Show>
      </Application>
    );
  }
  const applet = renderApplet(() => <Applet />, { storage, onExit });
  await applet.settle();
  return { applet, seen, storage, onExit, hide: () => setShown(false) };
}

describe("a letter that has not settled", () => {
  test("is saved before exit() closes the app", async () => {
    const { applet, seen, onExit } = await start();
    applet.press(..."4433");
    seen.application.exit();
    await applet.settle();
    expect([seen.atStop, await seen.atExit, onExit.mock.calls.length]).toEqual(["he", "he", 1]);
  });

  test.each(["suspend", "unmount"])("is saved on %s", async (how) => {
    const { applet, storage, hide } = await start();
    applet.press(..."4433");
    if (how === "suspend") applet.suspend();
    else hide();
    await applet.settle();
    expect(await textIn(storage)).toBe("he");
  });

  test("is saved by an effect before the app closes", async () => {
    const storage = createMemoryStorage();
    let atExit;
    function Applet() {
      const [text, setText] = createSignal("");
      const store = useStorage();
      createEffect(() => text() && store.write({ set: { text: text() } }));
      return <Editbox label="Note" value={text()} onChange={setText} />;
    }
    const applet = renderApplet(() => <Applet />, { storage, onExit: () => (atExit = storage.get("text")) });
    applet.press(..."4433", "end");
    await applet.settle();
    expect(await atExit).toBe("he");
  });
});

test.each(["suspend", "unmount"])("a year that is half typed is finished on %s", (how) => {
  const [shown, setShown] = createSignal(true);
  const onChange = vi.fn();
  const applet = renderApplet(() => (
    <Show when={shown()}>
      <DateField label="Day" onChange={onChange} />
    </Show>
  ));
  applet.press(..."122524");
  if (how === "suspend") applet.suspend();
  else setShown(false);
  expect(onChange).toHaveBeenLastCalledWith(new Date(2024, 11, 25));
});

test.each([
  ["an Editbox", Editbox, "a", "reset"],
  ["a DateField", DateField, null, new Date(2001, 0, 1)],
])("%s that is given a new value as it is removed reports nothing more", (_, Field, first, next) => {
  const [state, setState] = createSignal({ value: first });
  const [shown, setShown] = createSignal(true);
  const applet = renderApplet(() => (
    <Show when={shown()}>
      <Field label="Field" value={state().value} onChange={(value) => setState({ value })} />
    </Show>
  ));
  applet.press(..."122524");
  batch(() => [setState({ value: next }), setShown(false)]);
  expect(state().value).toBe(next);
});

test("a field whose item has gone ends quietly", () => {
  const [note, setNote] = createSignal({ text: "" });
  const applet = renderApplet(() => (
    <Show when={note()}>
      {(each) => <Editbox label="Note" value={each().text} onChange={(text) => setNote({ text })} />}
    </Show>
  ));
  applet.press("2");
  setNote(undefined);
  expect(note()).toBeUndefined();
});

test("the app closes after a chain of slow writes, and takes no keys meanwhile", async () => {
  const { applet, seen, storage, onExit } = await start();
  const { write } = storage;
  const releases = [];
  storage.write = (changes) => new Promise((go) => releases.push(go)).then(() => write(changes));
  void seen.storage.write({ set: { a: 1 } }).then(() => seen.storage.write({ set: { b: 1 } }));
  seen.application.exit();
  for (let count = 0; count < 2; count++) {
    applet.press("2");
    await applet.settle();
    expect(onExit).not.toHaveBeenCalled();
    releases.shift()();
  }
  await applet.settle();
  expect([await storage.keys(), onExit.mock.calls.length]).toEqual([["a", "b"], 1]);
});

test("storage that never answers keeps the app open for five seconds", async () => {
  const { applet, seen, storage, onExit } = await start();
  storage.write = () => new Promise(() => {});
  void seen.storage.write({ set: { a: 1 } });
  seen.application.exit();
  applet.advance(4999);
  expect(onExit).not.toHaveBeenCalled();
  applet.advance(1);
  expect(onExit).toHaveBeenCalledOnce();
});

describe.each([
  ["after a while", ({ applet }) => applet.advance(1000)],
  ["on suspend", ({ applet }) => applet.suspend()],
  ["on stop", ({ applet }) => applet.press("end")],
])("a save that failed is tried again %s", (when, act) => {
  test.each(when === "after a while" ? [false] : [false, true])("its page gone: %s", async (isGone) => {
    const run = await start();
    const failing = vi.spyOn(run.storage, "write").mockRejectedValue(new StorageError("full", "Full."));
    run.applet.type("he");
    await run.applet.settle();
    if (isGone) run.hide();
    await run.applet.settle();
    failing.mockRestore();
    act(run);
    await run.applet.settle();
    expect(await textIn(run.storage)).toBe("he");
    expect(run.applet.pending().timers).toBe(0);
  });
});
