import { createSignal, Show } from "solid-js";
import { createTimer } from "solid-responder";
import { expect, test, vi } from "vitest";
import { renderApplet } from "../support/render-applet.js";

function renderTimer(delay, options) {
  const [mounted, setMounted] = createSignal(true);
  const tick = vi.fn();
  let timer;
  const Owner = () => void (timer = createTimer(tick, delay, options));
  const applet = renderApplet(() => (
    <Show when={mounted()}>
      <Owner />
    </Show>
  ));
  const ticksAfter = (time) => (applet.advance(time), tick.mock.calls.length);
  return { ...applet, timer, ticksAfter, setMounted };
}

test("a timer fires once, and again when restarted", () => {
  const { timer, ticksAfter } = renderTimer(100);
  expect([ticksAfter(99), timer.scheduled, ticksAfter(999), timer.scheduled]).toEqual([0, true, 1, false]);
  timer.restart();
  expect(ticksAfter(100)).toBe(2);
});

test("a repeating timer follows its delay, and stops without one", () => {
  const [delay, setDelay] = createSignal(100);
  const { ticksAfter } = renderTimer(delay, { repeat: true });
  expect(ticksAfter(350)).toBe(3);
  setDelay(10);
  expect(ticksAfter(20)).toBe(5);
  setDelay(false);
  expect(ticksAfter(999)).toBe(5);
});

test("time stands still while the applet is suspended", () => {
  const { handle, ticksAfter } = renderTimer(100);
  ticksAfter(60);
  handle.suspend("call");
  expect(ticksAfter(9999)).toBe(0);
  handle.resume("call");
  expect([ticksAfter(39), ticksAfter(1)]).toEqual([0, 1]);
});

test("a timer ends with its owner, and cannot be restarted then", () => {
  const { timer, clock, setMounted } = renderTimer(100, { repeat: true });
  setMounted(false);
  timer.restart();
  expect(clock.pending().timers).toBe(0);
});

test("a delay longer than a browser's timeout can hold is waited out", () => {
  const { ticksAfter } = renderTimer(2 ** 32);
  expect([ticksAfter(2 ** 32 - 1), ticksAfter(1)]).toEqual([0, 1]);
});

test("a delay that is no time is refused", () => {
  expect(() => renderTimer(NaN)).toThrow("createTimer() got the delay NaN");
});
