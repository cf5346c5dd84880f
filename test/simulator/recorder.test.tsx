import { fireEvent, render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import fc from "fast-check";
import { createSignal, Show } from "solid-js";
import {
  createMemoryStorage,
  Editbox,
  Softkey,
  StorageProvider,
  TitleWindow,
  useStorage,
} from "solid-responder";
import { Simulator } from "solid-responder/simulator";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Notes } from "../../demos/notes/notes.js";
import { ScreenRig } from "../../src/hosts/dom/screen.js";
import { quote } from "../../src/simulator/inspector/recorder/literals.js";
import { createFakeClock } from "../../src/hosts/node/fake-clock.js";

// jsdom reads the date for each event, and a recording keeps every pause once the minute has changed.
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"], now: new Date(2030, 0) }));
afterEach(() => void vi.useRealTimers());

const click = (name) => fireEvent.click(screen.getByRole("button", { name }));

/** Starts a recording on a fake clock. `stop` gives the test's lines after the first `settle`. */
function record(Applet, storage = createMemoryStorage(), navigation?) {
  const clock = createFakeClock();
  let handset;
  render(() => (
    <StorageProvider storage={storage}>
      <ScreenRig.Provider value={{ clock }}>
        <Simulator inspector={["recorder"]} navigation={navigation} ref={(ref) => (handset = ref)}>
          <Applet />
        </Simulator>
      </ScreenRig.Provider>
    </StorageProvider>
  ));
  click("Record");
  return {
    handset,
    wait: (time) => clock.advance(time),
    tap: (...keys) => keys.forEach((key) => [handset.keyDown(key), handset.keyUp(key)]),
    stop() {
      click("Stop");
      const source = screen.getByRole("group", { name: "Recorded test" }).textContent;
      return source
        .split("\n")
        .map((line) => line.trim())
        .slice(source.split("\n").findIndex((line) => /settle/.test(line)) + 1, -2);
    },
  };
}

const actionsIn = (lines) => lines.filter((line) => !line.startsWith("expect"));

test("moves share a line, idle pauses are dropped, and what changed is asserted", () => {
  const { tap, wait, stop } = record(Notes);
  tap("down", "up");
  wait(5000);
  tap("down", "select");
  expect(stop()).toMatchInlineSnapshot(`
    [
      "expect(applet.getByRole("region", { name: "Notes" })).toBeVisible();",
      "expect(applet.getByRole("menuitem", { name: "Buy milk" })).toHaveFocus();",
      "expect(applet).toHaveSoftkeys(["New", "Open", ""]);",
      "applet.press("down", "up", "down");",
      "expect(applet.getByRole("menuitem", { name: "Call home" })).toHaveFocus();",
      "applet.press("select");",
      "expect(applet.getByRole("alertdialog", { name: "Message" })).toBeVisible();",
      "expect(applet.getByRole("button", { name: "OK" })).toHaveFocus();",
      "expect(applet).toHaveSoftkeys(["", "Select", "Close"]);",
    ]
  `);
});

test("a pause that a timer needed is kept", () => {
  const { tap, wait, stop } = record(() => <Editbox label="Name" />);
  tap("2");
  wait(200);
  tap("2");
  wait(1100);
  tap("2");
  expect(actionsIn(stop())).toEqual([
    'applet.press("2", "2");',
    "applet.advance(1100);",
    'applet.press("2");',
  ]);
});

test("holds, repeats and keys that overlap are written as they happened", () => {
  const { handset, wait, stop } = record(Notes);
  for (const repeats of [0, 3]) {
    handset.keyDown("5");
    wait(600);
    for (let count = 0; count < repeats; count++) handset.keyDown("5", { repeat: true });
    handset.keyUp("5");
  }
  for (const key of "46") handset.keyDown(key);
  for (const key of "46") handset.keyUp(key);
  expect(actionsIn(stop())).toEqual([
    'applet.hold("5");',
    'applet.hold("5", 800);',
    'applet.keyDown("4");',
    'applet.keyDown("6");',
    'applet.keyUp("4");',
    'applet.keyUp("6");',
  ]);
});

test.each([
  ["shown afterwards", false],
  ["hidden afterwards", true],
])("a password that is %s stays out of the test", async (_, shownAtFirst) => {
  function Applet() {
    const [shown, setShown] = createSignal(shownAtFirst);
    const [text, setText] = createSignal("");
    return (
      <>
        <Show
          when={shown()}
          fallback={<Editbox label="PIN" type="password" value={text()} onChange={setText} />}
        >
          <Editbox label="PIN" value={text()} onChange={setText} />
        </Show>
        <Softkey slot="left" onPress={() => setShown(!shown())}>
          Not {text()}
        </Softkey>
      </>
    );
  }
  const { tap, stop } = record(Applet);
  await userEvent.keyboard("hunter");
  tap("soft-left");
  const lines = stop();
  expect(lines.join()).not.toContain("hunter");
  expect(actionsIn(lines)).toEqual(["applet.type(PASSWORD);", 'applet.press("soft-left");']);
});

test.each(["x", "{Backspace}", "{Backspace>7/}other"])(
  "a password that a title shows stays out after the edit %s",
  async (edit) => {
    function Applet() {
      const [title, setTitle] = createSignal("Sign in");
      return (
        <TitleWindow title={title()}>
          <Editbox label="PIN" type="password" onSubmit={(text) => setTitle(`Was ${text}!`)} />
        </TitleWindow>
      );
    }
    const { stop } = record(Applet);
    await userEvent.keyboard(`hunter2{Enter}${edit}`);
    const code = stop().join();
    expect(code).toContain("Sign in");
    expect(code).not.toContain("hunter");
  },
);

test("a password taken from the symbols leaves no key behind", () => {
  const { tap, stop } = record(() => <Editbox label="PIN" type="password" onSubmit={() => {}} />);
  tap("2", "*", "right", "select", "3", "clear", "select");
  expect(actionsIn(stop())).toEqual(["applet.type(PASSWORD);", 'applet.press("select");']);
});

test.each(["Stop", "Inspector"])(
  "it records on an empty storage, and %s gives the applet its own back",
  async (name) => {
    const own = createMemoryStorage();
    await own.write({ set: { best: 7 } });
    const found = [];
    record(() => void found.push(useStorage().get("best")), own);
    click(name);
    await expect.poll(() => Promise.all(found)).toEqual([7, undefined, 7]);
  },
);

test("any text is quoted so that it reads back the same, on one line", () => {
  const unit = fc.constantFrom(...'"\\`$</!a\n\r\0\u2028\u202e😀', "\ud800");
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(JSON.parse(quote(text))).toBe(text);
      expect(quote(text)).not.toMatch(/[\n\r\u2028\u202e]|<\//);
    }),
    { seed: 5 },
  );
});

test("taps, drags and the wheel are recorded, without the keys that they stand for", async () => {
  const { handset, stop } = record(Notes);
  const user = userEvent.setup();
  const at = (clientX, clientY) => ({ target: handset.canvas, coords: { clientX, clientY } });
  await user.pointer({ keys: "[MouseLeft]", ...at(20, 305) });
  const path = [at(100, 180), at(100, 160), at(100, 120), at(100, 140)];
  await user.pointer([{ keys: "[MouseLeft>]", ...at(100, 200) }, ...path, { keys: "[/MouseLeft]" }]);
  fireEvent.wheel(handset.canvas, { clientX: 5, clientY: 90, deltaY: 30 });
  await Promise.resolve();
  expect(actionsIn(stop())).toEqual([
    "applet.tap({ x: 20, y: 305 });",
    "applet.drag({ x: 100, y: 200 }, { x: 100, y: 180 }, { x: 100, y: 120 }, { x: 100, y: 140 });",
    "applet.wheel({ x: 5, y: 90 }, 30);",
  ]);
  expect(screen.getByRole("group", { name: "Recorded test" })).toHaveTextContent("pointer: true");
});

test("with an encoder, the three keys are recorded and not what they type", () => {
  const Form = () => (
    <TitleWindow title="Form" onClose={() => 0}>
      <Editbox label="Name" />
    </TitleWindow>
  );
  const { handset, tap, wait, stop } = record(Form, undefined, "linear");
  tap("select", "down", "select");
  handset.keyDown("select");
  wait(600);
  handset.keyUp("select");
  expect(actionsIn(stop())).toEqual(['applet.press("select", "down", "select");', 'applet.hold("select");']);
  expect(screen.getByRole("group", { name: "Recorded test" })).toHaveTextContent('navigation: "linear"');
});
