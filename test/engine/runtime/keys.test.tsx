import { fireEvent } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { createSignal, For, Show } from "solid-js";
import {
  Application,
  Button,
  Handler,
  MenuItem,
  MessageDialog,
  PlainWindow,
  Responder,
  TextMenu,
  useApplication,
} from "solid-responder";
import { expect, test, vi } from "vitest";
import { renderRigged } from "../../support/rigged.js";

const KEY_EVENTS = ["key-press", "key", "key-hold", "key-tap", "key-release"];

function renderListener(screenProps, result) {
  const log = [];
  const note = ({ type, key, repeat }) => (log.push(`${type} ${key}${repeat ? " again" : ""}`), result);
  return { ...renderRigged(() => <Handler events={KEY_EVENTS} onEvent={note} />, screenProps), log };
}

test("a held key gives its long action once and no short one, and a tapped key only the short one", () => {
  const { keyDown, keyUp, advance, press, log } = renderListener();
  keyDown("5");
  advance(499);
  keyDown("5", { repeat: true });
  advance(2000);
  keyUp("5");
  expect(log.splice(0)).toEqual(["key-press 5", "key 5", "key 5 again", "key-hold 5", "key-release 5"]);
  press("5");
  advance(2000);
  expect(log).toEqual(["key-press 5", "key 5", "key-tap 5", "key-release 5"]);
});

test("hold and release go to the layer that got the press, and its repeats to nobody", () => {
  const [open, setOpen] = createSignal(false);
  const log = [];
  const Listener = (props) => (
    <Handler events={KEY_EVENTS} onEvent={({ type }) => log.push(`${props.name} ${type}`)} />
  );
  const { keyDown, keyUp, advance } = renderRigged(() => (
    <PlainWindow onKey={() => void setOpen(true)}>
      <Listener name="first" />
      <Show when={open()}>
        <PlainWindow>
          <Listener name="second" />
        </PlainWindow>
      </Show>
    </PlainWindow>
  ));
  keyDown("5");
  keyDown("5", { repeat: true });
  advance(500);
  keyUp("5");
  expect(log).toEqual(["first key-press", "first key", "first key-hold", "first key-release"]);
});

test("repeats never activate, close or stop anything", async () => {
  const [onPress, onClose, onStop] = [vi.fn(), vi.fn(), vi.fn()];
  const [closes, setCloses] = createSignal(true);
  renderRigged(() => (
    <Application onStop={onStop}>
      <PlainWindow onClose={closes() ? onClose : undefined}>
        <Button onPress={onPress}>OK</Button>
      </PlainWindow>
    </Application>
  ));
  await userEvent.keyboard("{Enter>4/}{Backspace>4/}");
  setCloses(false);
  await userEvent.keyboard("{Backspace>4/}");
  for (const handler of [onPress, onClose, onStop]) expect(handler).toHaveBeenCalledOnce();
});

test("clear in the first window asks the application to stop, and it may confirm first", () => {
  const onExit = vi.fn();
  const stops = [];
  function Applet() {
    const application = useApplication();
    const [asking, setAsking] = createSignal(false);
    return (
      <Application onStop={(event) => (stops.push(event), setAsking(true))}>
        <PlainWindow />
        <Show when={asking()}>
          <MessageDialog button="Exit" onSelect={application.exit} onClose={() => setAsking(false)}>
            Leave?
          </MessageDialog>
        </Show>
      </Application>
    );
  }
  const { press, queryByRole } = renderRigged(() => <Applet />, { onExit });
  press("clear");
  expect(queryByRole("alertdialog")).toHaveTextContent("Leave?");
  press("clear");
  expect(queryByRole("alertdialog")).toBeNull();
  expect(onExit).not.toHaveBeenCalled();
  press("end", "select");
  expect(onExit).toHaveBeenCalledOnce();
  expect(stops.map(({ reason, refusable }) => [reason, refusable])).toEqual([
    ["clear", true],
    ["end", true],
    ["request", false],
  ]);
});

test.each([
  ["7", true, true],
  ["7", undefined, false],
  ["Backspace", undefined, true],
  ["Backspace", "text-input", false],
  ["Tab", true, false],
])("when %s gets the answer %j, whether the host's default is cancelled is %j", (key, result, cancelled) => {
  const onExit = vi.fn();
  renderListener({ onExit }, result);
  expect(!fireEvent.keyDown(document.activeElement, { key })).toBe(cancelled);
  expect(onExit).toHaveBeenCalledTimes(key === "Backspace" && !result ? 1 : 0);
});

test("a key that is left to text input goes no further", () => {
  const outer = vi.fn();
  renderRigged(() => (
    <Responder onKey={outer}>
      <Responder focusable onKey={() => "text-input"} />
    </Responder>
  )).press("5");
  expect(outer).not.toHaveBeenCalled();
});

test("the default keymap knows handsets and desktops, and an author's is laid over it", () => {
  const { log } = renderListener({ keymap: { s: "4", Escape: "soft-left", F2: null } }, true);
  for (const key of [
    "SoftLeft",
    "F1",
    "SoftRight",
    "F2",
    "s",
    "Escape",
    "#",
    "EndCall",
    "AudioVolumeUp",
    "constructor",
  ]) {
    fireEvent.keyDown(document.activeElement, { key });
  }
  fireEvent.keyDown(document.activeElement, { key: "1", ctrlKey: true });
  const keys = log.filter((line) => line.startsWith("key ")).map((line) => line.slice(4));
  expect(keys).toEqual(["soft-left", "soft-left", "soft-right", "4", "soft-left", "#", "end", "volume-up"]);
  expect(() => renderListener({ keymap: { a: "enter" } })).toThrow(
    '<Screen> got a keymap that sends "a" to "enter"',
  );
});

test("a key is released by its place on the keyboard, whatever it is called by then", () => {
  const { log } = renderListener();
  fireEvent.keyDown(document.activeElement, { key: "#", code: "Digit3" });
  fireEvent.keyUp(document.activeElement, { key: "3", code: "Digit3" });
  expect(log.at(-1)).toBe("key-release #");
});

test("a key that is down when the screen loses the keyboard is released, without a tap", () => {
  const { log, advance } = renderListener();
  fireEvent.keyDown(document.activeElement, { key: "5" });
  document.activeElement.blur();
  advance(1000);
  expect(log).toEqual(["key-press 5", "key 5", "key-release 5"]);
});

test("when the page is hidden with a key down and comes back wiped, all is repainted and no key is stuck", () => {
  const onKeyHold = vi.fn();
  const { canvas, pixels, advance, getByRole } = renderRigged(() => (
    <PlainWindow onKeyHold={onKeyHold}>
      <TextMenu>
        <For each={["A", "B", "C", "D"]}>{(name) => <MenuItem>{name}</MenuItem>}</For>
      </TextMenu>
    </PlainWindow>
  ));
  const down = (repeat) =>
    fireEvent.keyDown(document.activeElement, { key: "ArrowDown", code: "ArrowDown", repeat });
  const setPage = (state) => {
    vi.spyOn(document, "visibilityState", "get").mockReturnValue(state);
    fireEvent(document, new Event("visibilitychange"));
  };
  down(false);
  const before = pixels();
  setPage("hidden");
  canvas.getContext("2d").clearRect(0, 0, 240, 320);
  advance(5000);
  setPage("visible");
  expect(pixels().equals(before)).toBe(true);
  advance(5000);
  expect(onKeyHold).not.toHaveBeenCalled();
  down(false);
  expect(getByRole("menuitem", { name: "C" })).toHaveFocus();
});

test("the digits of other scripts are the digit keys", () => {
  const { log } = renderListener();
  for (const key of ["٣", "७", "９"]) fireEvent.keyDown(document.activeElement, { key });
  expect(log.filter((line) => line.startsWith("key "))).toEqual(["key 3", "key 7", "key 9"]);
});

test("a space that the keymap takes does not press a button too", async () => {
  const onPress = vi.fn();
  renderRigged(() => <Button onPress={onPress}>OK</Button>, { keymap: { " ": "0" } });
  await userEvent.keyboard(" ");
  expect(onPress).not.toHaveBeenCalled();
});
