import { once } from "node:events";
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { createSignal, onCleanup } from "solid-js";
import {
  Application,
  Checkbox,
  createConfig,
  createMemoryStorage,
  createTimer,
  Editbox,
  Image,
  PinField,
  Responder,
  Softkey,
  TitleWindow,
  useStorage,
} from "solid-responder";
import { createFileStorage, startApplet } from "solid-responder/node";
import { renderApplet } from "solid-responder/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { Notes } from "../../../demos/notes/notes.js";
import { taps } from "./support/events.js";
import { scratchFile, scratchPath } from "./support/scratch.js";

function start(applet, options = {}) {
  const running = startApplet(applet, { clock: "manual", ...options });
  onTestFinished(() => running.stop().catch(() => undefined));
  return running;
}

test.each([{}, { width: 128, height: 160, pixelRatio: 2 }, { platform: "kaios" }])(
  "paints what the test kit does, with %j",
  async (options) => {
    const running = start(Notes, options);
    await running.press("down", "select");
    const kit = renderApplet(() => <Notes />, options);
    kit.press("down", "select");
    expect(kit.png().equals(running.png())).toBe(true);
  },
);

test("types by multi-tap", async () => {
  const [text, setText] = createSignal("");
  const running = start(() => <Editbox label="Name" value={text()} onChange={setText} />);
  await running.press("4", "4");
  await running.wait(1500);
  await running.press("4", "4", "4");
  await running.wait(1500);
  expect(text()).toBe("hi");
});

test("types as a keyboard does, into a field and into a PIN", async () => {
  const [text, setText] = createSignal("");
  const onComplete = vi.fn();
  const running = start(() => (
    <>
      <Editbox label="Name" value={text()} onChange={setText} />
      <PinField label="PIN" length={4} onComplete={onComplete} />
    </>
  ));
  await running.type("Zoë #22!");
  await running.press("clear", "left");
  await running.type("*");
  await running.press("down");
  await running.type("1a234");
  expect([text(), onComplete.mock.calls]).toEqual(["Zoë #2*2", [["1234"]]]);
});

test("taps, drags and linear navigation paint what the test kit's do", async () => {
  const Applet = () => (
    <TitleWindow title="Rows">
      {Array.from({ length: 30 }, (_, row) => (
        <Checkbox label={`Row ${row}`} />
      ))}
    </TitleWindow>
  );
  const running = start(Applet, { navigation: "linear" });
  const kit = renderApplet(Applet, { navigation: "linear", pointer: true });
  const before = running.png();
  await running.drag({ x: 99, y: 200 }, { x: 99, y: 120 });
  await running.tap({ x: 99, y: 150 });
  running.keyDown("select");
  await running.wait(600);
  kit.drag({ x: 99, y: 200 }, { x: 99, y: 120 });
  kit.tap({ x: 99, y: 150 });
  kit.keyDown("select");
  kit.advance(600);
  expect([before, kit.png()].map((png) => png.equals(running.png()))).toEqual([false, true]);
  await expect(running.tap(1, 2)).rejects.toThrow("Give numbers");
});

test("a key finds the settings that an earlier run saved", async () => {
  const folder = scratchPath("saved");
  const seen = [];
  function Counter() {
    const [settings, config] = createConfig({ name: "counter", defaults: { count: 0 } });
    return (
      <Softkey slot="left" onPress={() => config.set({ count: seen.push(settings.count) })}>
        Add
      </Softkey>
    );
  }
  for (let run = 0; run < 2; run++) {
    const running = start(Counter, { storage: createFileStorage(folder) });
    await running.press("soft-left", "soft-left");
    await running.stop();
  }
  expect(seen).toEqual([0, 1, 2, 3]);
});

test("timers run in real time by default, and end with the applet", async () => {
  let fired;
  const running = start(() => void createTimer(() => (fired = true), 1), { clock: undefined });
  await vi.waitFor(() => expect(fired).toBe(true));
  const waiting = running.wait(1e9);
  await running.stop();
  await waiting;
});

test("an applet that exits is told once, is disposed, and gets no more keys", async () => {
  const log = [];
  function Applet() {
    onCleanup(() => log.push("disposed"));
    return (
      <Application onStop={({ reason }) => void log.push(reason)} onKey={({ key }) => void log.push(key)} />
    );
  }
  const running = start(Applet);
  await running.press("clear", "5");
  await running.closed;
  await running.stop();
  expect(log).toEqual(["clear", "clear", "disposed"]);
});

test("stopping cannot be refused, waits for a chain of saves, and keeps the last picture", async () => {
  const storage = createFileStorage(scratchPath("saved"));
  const [color, setColor] = createSignal("red");
  function Applet() {
    const own = useStorage();
    const save = async () => own.write({ set: { second: await own.write({ set: { first: 1 } }) } });
    return (
      <Application onSuspend={() => setColor("blue")} onStop={() => Boolean(save())}>
        <Responder grow background={color()} />
      </Application>
    );
  }
  const running = start(Applet, { storage });
  const before = running.png();
  await running.stop();
  expect([color(), await storage.keys(), before.equals(running.png())]).toEqual([
    "blue",
    ["first", "second"],
    true,
  ]);
});

test("a save that fails while it stops is reported", async () => {
  const onError = vi.fn();
  const storage = { ...createMemoryStorage(), write: () => Promise.reject(new Error("disk gone")) };
  function Applet() {
    const [, config] = createConfig({ name: "a", defaults: { count: 0 } });
    return <Application onStop={() => config.set({ count: 1 })} />;
  }
  await start(Applet, { storage, onError }).stop();
  expect(onError.mock.calls).toEqual([
    [expect.objectContaining({ message: expect.stringContaining("disk gone") })],
  ]);
});

test("an error before the first screen is thrown, and a handler's is reported", async () => {
  const boom = () => {
    throw new Error("boom");
  };
  expect(() => start(boom)).toThrow("boom");
  const onError = vi.fn();
  await start(
    () => (
      <Softkey slot="left" onPress={boom}>
        Go
      </Softkey>
    ),
    { onError },
  ).press("soft-left", "soft-left");
  expect(onError).toHaveBeenCalledTimes(2);
});

test("pictures come from public, the root, data, bytes and servers, and failures say why", async () => {
  const png = start(Notes, { width: 7, height: 7 }).png();
  const root = join(dirname(scratchFile("outside.png", png)), "app");
  mkdirSync(join(root, "public"), { recursive: true });
  for (const name of ["public/a b.png", "c.png"]) writeFileSync(join(root, name), png);
  const server = createServer(({ url }, response) => response.writeHead(url === "/a" ? 200 : 404).end(png));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const site = `http://127.0.0.1:${server.address().port}`;

  const good = [
    "/a%20b.png?v=1",
    "c.png",
    `data:image/png;base64,${png.toString("base64")}`,
    png,
    `${site}/a`,
  ];
  const bad = ["../outside.png", `${site}/b`, new Uint8Array()];
  const results = [];
  const show = (src, at) => (
    <Image
      src={src}
      onLoad={({ width }) => (results[at] = width)}
      onError={({ message }) => (results[at] = message)}
    />
  );
  await start(() => <TitleWindow title="Pictures">{[...good, ...bad].map(show)}</TitleWindow>, { root }).wait(
    0,
  );
  expect(results).toEqual([
    ...good.map(() => 7),
    ...["There is no file", "answered 404", "It is empty"].map((text) => expect.stringContaining(text)),
  ]);
});

test("a display follows the keys of a device, gets only the rows that changed, and is left black", async () => {
  const [stride, height] = [1024, 320];
  const path = scratchFile("fb", Buffer.alloc(stride * height, 0xaa));
  const keys = scratchFile("event0", "");
  const running = start(Notes, {
    clock: "real",
    width: 240,
    height,
    framebuffer: { path, format: "xbgr8888", stride },
    inputs: [{ path: keys, recordSize: 16 }],
  });
  const kit = renderApplet(() => <Notes />);
  const rowsOf = (bytes, length) =>
    Array.from({ length: height }, (_, y) => bytes.toString("hex", y * length, (y + 1) * length));
  const padded = (row) => row + "aa".repeat(stride - 960);
  const expectRows = (rows) =>
    vi.waitFor(
      () => expect(rowsOf(readFileSync(path), stride).findIndex((row, y) => row !== rows[y])).toBe(-1),
      20_000,
    );

  const first = rowsOf(kit.pixels(), 960);
  await expectRows(first.map(padded));
  writeFileSync(path, Buffer.alloc(stride * height, 0xaa));
  appendFileSync(keys, taps(16, 108));
  kit.press("down");
  await expectRows(
    rowsOf(kit.pixels(), 960).map((row, y) => (row === first[y] ? "aa".repeat(stride) : padded(row))),
  );
  await running.stop();
  await expectRows(first.map(() => padded("000000ff".repeat(240))));
});

test("a device that fails ends the applet with the reason", async () => {
  const running = start(Notes, { inputs: [{ path: scratchFile("notes.txt", "x".repeat(99)) }] });
  await expect(running.closed).rejects.toThrow("does not send input records");
});

test.each([
  [{ width: 0 }, "width cannot be 0"],
  [{ pixelRatio: 1.5 }, "pixel ratio cannot be 1.5"],
  [{ framebuffer: "fb1" }, "a framebuffer such as { path"],
  [{ rotation: 45 }, "0, 90, 180 or 270"],
  [{ navigation: "wheel" }, '"spatial" or "linear"'],
  [{ pixelFormat: "mono" }, "mono10"],
  [{ grab: "no" }, "true or false for grab"],
  [{ inputs: "all" }, 'or "auto"'],
  [{ inputs: [{ path: "keys", keyCodes: { 30: "ok" } }] }, '"30" cannot be "ok"'],
  [{ inputs: [{ path: "keys", touch: { swapxy: true } }] }, 'no option "swapxy"'],
  [{ inputs: [{ path: "keys", touch: { rangeX: [5, 5] } }] }, "such as [200, 3900]"],
  [{ storage: "saved" }, "createFileStorage(folder)"],
  [{ platform: "ios" }, "Give one of browser"],
])("refuses %j", (options, advice) => expect(() => start(Notes, options)).toThrow(advice));
