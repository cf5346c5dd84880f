import { createSignal, Show } from "solid-js";
import { createFrameLoop, createTask, createTimer, Label } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";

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
  const { resume, suspend, ticksAfter } = renderTimer(100);
  ticksAfter(60);
  suspend("call");
  expect(ticksAfter(9999)).toBe(0);
  resume("call");
  expect([ticksAfter(39), ticksAfter(1)]).toEqual([0, 1]);
});

test("a timer ends with its owner, and cannot be restarted then", () => {
  const { timer, pending, setMounted } = renderTimer(100, { repeat: true });
  setMounted(false);
  timer.restart();
  expect(pending().timers).toBe(0);
});

test("a delay longer than a browser's timeout can hold is waited out", () => {
  const { ticksAfter } = renderTimer(2 ** 32);
  expect([ticksAfter(2 ** 32 - 1), ticksAfter(1)]).toEqual([0, 1]);
});

test("a delay that is no time is refused", () => {
  expect(() => renderTimer(NaN)).toThrow("createTimer() got the delay NaN");
});

function renderWith(setUp) {
  const [mounted, setMounted] = createSignal(true);
  const Owner = () => setUp();
  const applet = renderApplet(() => (
    <Show when={mounted()}>
      <Owner />
    </Show>
  ));
  return { ...applet, end: () => setMounted(false) };
}

function renderTask(callback = vi.fn()) {
  let task;
  const applet = renderWith(() => void (task = createTask(callback)));
  return { ...applet, task, callback };
}

test("a task runs in the next turn, once however often it was scheduled", () => {
  const { task, callback, advance } = renderTask();
  expect(task.scheduled).toBe(false);
  task.schedule();
  task.schedule();
  expect([task.scheduled, callback.mock.calls.length]).toEqual([true, 0]);
  advance(0);
  expect([task.scheduled, callback.mock.calls.length]).toEqual([false, 1]);
});

test("a task can schedule itself again, to do long work in slices", () => {
  let slices = 0;
  const { task, advance } = renderTask(() => ++slices < 3 && task.schedule());
  task.schedule();
  advance(0);
  expect([slices, task.scheduled]).toEqual([3, false]);
});

test("a task can be cancelled, waits through a suspend, and ends with its owner", () => {
  const { task, callback, advance, resume, suspend, end } = renderTask();
  const callsAfter = (act) => (task.schedule(), act(), advance(10), callback.mock.calls.length);
  expect(callsAfter(() => task.cancel())).toBe(0);
  expect(callsAfter(() => suspend("call"))).toBe(0);
  resume("call");
  advance(0);
  expect(callback).toHaveBeenCalledOnce();
  expect(callsAfter(end)).toBe(1);
});

test("a frame loop's changes are painted in the same frame, and time spent paused is not counted", () => {
  const [active, setActive] = createSignal(true);
  const [total, setTotal] = createSignal(0);
  const { repainted, advance, resume, suspend, pending, end } = renderWith(() => {
    createFrameLoop((elapsed) => setTotal(total() + elapsed), active);
    return <Label>{total()}</Label>;
  });
  const totalAfter = (time) => (advance(time), repainted(), total());
  repainted();
  advance(16);
  expect([repainted().length, total()]).toEqual([1, 16]);
  suspend("call");
  expect([totalAfter(1000), pending().frames]).toEqual([16, 0]);
  resume("call");
  expect(totalAfter(10)).toBe(26);
  setActive(false);
  expect([totalAfter(1000), pending().frames]).toEqual([26, 0]);
  setActive(true);
  expect(totalAfter(4)).toBe(30);
  end();
  expect([totalAfter(1000), pending().frames]).toEqual([30, 0]);
});
