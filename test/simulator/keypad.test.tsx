import { fireEvent, render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { Application, Button } from "solid-responder";
import { Simulator } from "solid-responder/simulator";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.useRealTimers());

const key = (name) => screen.getByRole("button", { name });
const litKeys = () => Array.from(document.querySelectorAll("[data-down]"), (lit) => lit.dataset.key);

function renderKeyLog(keymap) {
  const events = [];
  const log = (event) => void events.push(`${event.type} ${event.key}${event.repeat ? " repeat" : ""}`);
  const { unmount } = render(() => (
    <Simulator autofocus keymap={keymap}>
      <Application onKeyCapture={log} onKeyHold={log} onKeyRelease={log}>
        <Button>Rest</Button>
      </Application>
    </Simulator>
  ));
  return { events, unmount };
}

test("a click presses a key once, and leaves focus in the applet", async () => {
  const { events } = renderKeyLog();
  await userEvent.click(key("Hash"));
  expect(events).toEqual(["key #", "key-release #"]);
  expect(key("Rest")).toHaveFocus();
});

test.each([0, 1])("a screen reader's click, with no pointer and a detail of %i, presses a key", (detail) => {
  const { events } = renderKeyLog();
  fireEvent.click(key("Volume up"), { detail });
  expect(events).toEqual(["key volume-up", "key-release volume-up"]);
});

test("a held key repeats after a pause, and is held at half a second", () => {
  vi.useFakeTimers();
  const { events } = renderKeyLog();
  fireEvent.pointerDown(key("7 pqrs"));
  vi.advanceTimersByTime(399);
  expect(events.splice(0)).toEqual(["key 7"]);
  vi.advanceTimersByTime(101);
  expect(events).toEqual(["key 7 repeat", "key 7 repeat", "key-hold 7"]);
});

test.each([
  ["comes up", () => fireEvent.pointerUp(key("7 pqrs"))],
  ["is cancelled", () => fireEvent.pointerCancel(key("7 pqrs"))],
  ["leaves", () => fireEvent.pointerLeave(key("7 pqrs"))],
  ["loses the window", () => fireEvent.blur(window)],
])("no key is stuck when the pointer %s", (_, end) => {
  vi.useFakeTimers();
  const { events } = renderKeyLog();
  fireEvent.pointerDown(key("7 pqrs"));
  expect(litKeys()).toEqual(["7"]);
  end();
  vi.advanceTimersByTime(2000);
  expect(events).toEqual(["key 7", "key-release 7"]);
  expect(litKeys()).toEqual([]);
});

test("the right mouse button presses nothing", () => {
  const { events } = renderKeyLog();
  fireEvent.pointerDown(key("7 pqrs"), { button: 2 });
  expect(events).toEqual([]);
});

test("unmounting under a held key leaves no timer", () => {
  vi.useFakeTimers();
  const { unmount } = renderKeyLog();
  fireEvent.pointerDown(key("7 pqrs"));
  vi.advanceTimersByTime(450);
  unmount();
  vi.advanceTimersByTime(1);
  expect(vi.getTimerCount()).toBe(0);
});

test("the lights and the legend follow the keymap", async () => {
  renderKeyLog({ q: "soft-left", F1: null, c: "call" });
  const user = userEvent.setup();
  await user.keyboard("{F1>}{q>}{5>}");
  expect(litKeys()).toEqual(["soft-left", "5"]);
  await user.keyboard("{/q}");
  expect(litKeys()).toEqual(["5"]);

  const legend = screen
    .getAllByRole("term")
    .map((term) => `${term.textContent}: ${term.nextSibling.textContent}`);
  expect(legend).toEqual([
    "Move: ↑↓←→",
    "Select: Enter",
    "Clear: BackspaceEsc",
    "Left softkey: q",
    "Right softkey: F2",
    "Number keys: 0–9*#",
    "Call: c",
  ]);
});
