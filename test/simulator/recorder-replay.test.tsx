import { fireEvent } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { mkdirSync, writeFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { Checkbox, Editbox, PinField, TitleWindow, useDialogs } from "solid-responder";
import { APPLETS } from "../../demos/applets.js";
import { DIRECTIONS, LANGUAGES, THEMES } from "../../src/simulator/choices.js";
import { serveSample } from "../podcasts/applet.js";
import { installCamera } from "../services/camera-fake.js";
import { openSimulator, runRecorded, turn } from "./support/recording.js";

// RECORDER_SEEDS=1-50 tries more.
const [FIRST, LAST] = (process.env.RECORDER_SEEDS ?? "1-2").split("-").map(Number);
const SEEDS = Array.from({ length: LAST - FIRST + 1 }, (_, index) => FIRST + index);
const ACTIONS = 70;

const KEYS = [
  ..."down down down down up up select select select select left right clear soft-left soft-right".split(" "),
  ..."2570*#",
];
const TYPED = [
  "a",
  "Z",
  " ",
  "5",
  "{Backspace}",
  "{Enter}",
  "{ArrowDown}",
  "{ArrowLeft}",
  "{Escape}",
  "{F1}",
];
const DROPDOWNS = Object.entries({ Theme: THEMES, Language: LANGUAGES, Direction: DIRECTIONS });

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** A user who presses, holds, types, taps, drags, waits and plays with the panel. */
function createUser(simulator, seed) {
  let state = seed * 7919;
  const below = (count) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * count);
  const oneOf = (list) => list[below(list.length)];
  const keyboard = userEvent.setup({ delay: null });
  const { find, clock } = simulator;

  async function wait(time) {
    // Real timers come one by one, with promises between them.
    for (let left = time; left > 0; left -= 100) {
      vi.setSystemTime(Date.now() + Math.min(left, 100));
      await turn();
      clock.advance(Math.min(left, 100));
    }
    await turn();
  }

  async function press(key, time, cancel = false) {
    if (!find("canvas")) return simulator.tap(key);
    const handset = simulator.handset();
    handset.keyDown(key);
    await turn();
    await wait(time);
    handset.keyUp(key, { cancel });
  }

  async function hold(key, repeats) {
    for (let count = 0; count <= repeats; count++) {
      fireEvent.keyDown(document.activeElement, { key, repeat: count > 0 });
      await turn();
      await wait(count > 0 ? 40 : oneOf([400, 520]));
    }
    fireEvent.keyUp(document.activeElement, { key });
  }

  async function point(moves) {
    const canvas = find("canvas");
    if (!canvas) return;
    const [width, height] = ["width", "height"].map((side) => parseInt(canvas.parentNode.style[side]));
    const anywhere = () => ({ clientX: below(width), clientY: below(height) });
    let at = anywhere();
    if (moves < 0) return fireEvent.wheel(canvas, { ...at, deltaY: below(200) - 80 });
    const send = (type) =>
      fireEvent(canvas, Object.assign(new MouseEvent(type, at), { pointerId: 1, pointerType: "mouse" }));
    send("pointerdown");
    for (let count = 0; count < moves; count++) {
      await wait(20);
      at = anywhere();
      send("pointermove");
    }
    await wait(oneOf([60, 60, 60, 600]));
    send("pointerup");
  }

  async function usePanel() {
    const names = simulator.buttons().map((button) => button.textContent);
    // Slow network waits in real time.
    const name = oneOf(
      names.filter((each) => !/^(Record|Stop|Copy|Inspector|Slow network|[\d.]+×)$/.test(each)),
    );
    simulator.click(name);
    if (name !== "Incoming call") return;
    await wait(below(1500));
    if (below(3) === 0) simulator.click(oneOf(["KaiOS", "Browser", "Rotate"]));
    await turn();
    await keyboard.keyboard(oneOf(["{Enter}", "{Escape}"]));
  }

  function choose() {
    const [title, choices] = oneOf(DROPDOWNS);
    simulator.choose(title, oneOf([{ label: "Auto" }, ...choices]).label);
  }

  const actions = [
    [50, () => press(oneOf(KEYS), below(120))],
    [16, () => keyboard.keyboard(oneOf(TYPED))],
    [3, () => press(oneOf(KEYS), 500 + below(300))],
    [3, () => hold(oneOf(["ArrowDown", "ArrowUp", "ArrowRight", "F2"]), 1 + below(4))],
    [1, () => press(oneOf(KEYS), 50, true)],
    [1, () => press("end", 50)],
    [2, () => simulator.tap(...Array(below(20)).fill("down"), "select")],
    [6, () => point(0)],
    [3, () => point(1 + below(3))],
    [1, () => point(-1)],
    [3, () => wait(below(3000))],
    [7, usePanel],
    [3, choose],
  ].flatMap(([weight, action]) => Array(weight).fill(action));

  return {
    prepare: async () => (below(2) ? choose() : usePanel()),
    async act() {
      await oneOf(actions)();
      await turn();
      // Here the replay finds a module already loaded, unlike a pasted test. The browser tests cover keys during an import.
      await vi.dynamicImportSettled();
      await wait(below(250));
    },
  };
}

/** The demos' password fields lie too deep for a random user. */
function SignIn() {
  const dialogs = useDialogs();
  return (
    <TitleWindow title="Sign in" onClose={() => {}}>
      <Editbox label="Password" type="password" onSubmit={() => void dialogs.alert("Submitted")} />
      <PinField label="PIN" secret length={2} onComplete={() => void dialogs.alert("Complete")} />
      <Editbox label="Name" />
      <Checkbox>Remember</Checkbox>
    </TitleWindow>
  );
}

const SUBJECTS = [
  ...APPLETS,
  { id: "sign-in", name: "a sign-in form", load: () => SignIn },
  { id: "encoder", name: "a sign-in form by encoder", load: () => SignIn, screen: { navigation: "linear" } },
];

for (const [index, { id, name, load, screen }] of SUBJECTS.entries()) {
  test.each(SEEDS)(
    `what a random user records in ${name} passes, with the seed %i`,
    { timeout: 300_000 },
    async (seed) => {
      const Applet = await load();
      // The recording has a date, a network and a camera that the test has not.
      vi.useFakeTimers({ toFake: ["Date"], now: new Date(2031, 1, 28, 23, 59, (seed * 17) % 60) });
      vi.stubGlobal("fetch", async (url) =>
        /feed\.xml$/.test(url) ? serveSample() : Promise.reject(new TypeError("Failed to fetch")),
      );
      installCamera();
      const simulator = openSimulator(Applet, { autofocus: true, ...screen });
      const user = createUser(simulator, seed * 100 + index);
      await user.prepare();
      await simulator.record();
      for (let count = 0; count < ACTIONS; count++) await user.act();
      const source = simulator.stop();
      vi.unstubAllGlobals();
      vi.useRealTimers();
      delete navigator.mediaDevices;

      mkdirSync("test-output/replayed", { recursive: true });
      writeFileSync(`test-output/replayed/${id}-${seed}.txt`, source);
      expect(source.match(/^ {2}expect\(/gm).length).toBeGreaterThan(1);
      await runRecorded(source, Applet);
    },
  );
}
