import { createSignal, For, Show } from "solid-js";
import {
  Column,
  Label,
  MenuItem,
  MessageDialog,
  PlainWindow,
  Responder,
  TextMenu,
  TitleWindow,
} from "solid-responder";
import { expect, test, vi } from "vitest";
import { pathOf } from "../../../src/engine/tree/responder.js";
import { renderRigged } from "../../support/rigged.js";

const range = (count) => Array.from({ length: count }, (_, index) => index);

/** What the engine does for `act` and the frame after it. */
function workOf({ application, handle, repainted }, act) {
  repainted();
  const work = { arranged: [], painted: [], touched: 0, rects: [] };
  application.probe.onArrange = (responder) => work.arranged.push(pathOf(responder));
  application.probe.onPaint = (responder) =>
    work.painted.push(responder.content?.text ?? responder.component);
  const observer = new MutationObserver(() => undefined);
  observer.observe(handle.element, { subtree: true, childList: true, attributes: true, characterData: true });
  act();
  work.rects = repainted();
  work.touched = observer.takeRecords().length;
  return work;
}

const renderMenu = (count) =>
  renderRigged(() => (
    <TitleWindow title="Menu">
      <TextMenu>
        <For each={range(count)}>{(index) => <MenuItem>Row {index}</MenuItem>}</For>
      </TextMenu>
    </TitleWindow>
  ));

test("moving within a menu repaints two rows and nothing else", () => {
  const applet = renderMenu(20);
  applet.press("down");
  const work = workOf(applet, () => applet.press("down"));
  expect(work.rects).toEqual([{ x: 8, y: 36 + 8 + 34, width: 224, height: 2 * 34 }]);
  expect(work.painted.filter((name) => name?.startsWith("Row"))).toEqual(["Row 1", "Row 2"]);
  expect(work).toMatchObject({ arranged: [], touched: 0 });
});

test("an idle screen schedules no frame and no timer, and neither does a key that changes nothing", () => {
  const { repainted, press, advance, pending } = renderMenu(3);
  press("down");
  repainted();
  advance(60_000);
  press("7", "left");
  expect(pending()).toEqual({ frames: 0, timers: 0 });
});

test("many changes share one frame, and an unchanged value asks for none", () => {
  const [count, setCount] = createSignal(0);
  const { repainted, clock } = renderRigged(() => (
    <Label padding={{ top: count() * 0 }}>{Math.min(count(), 3)}</Label>
  ));
  repainted();
  [1, 2, 3].forEach(setCount);
  expect(clock.pending().frames).toBe(1);
  repainted();
  setCount(4);
  expect(clock.pending().frames).toBe(0);
});

test("changing one label costs the same among 10 as among 1,000", () => {
  const [few, many] = [10, 1000].map((count) => {
    const [text, setText] = createSignal("Before");
    const applet = renderRigged(() => (
      <PlainWindow>
        <Column>
          <For each={range(count)}>{(index) => <Label>{index === 4 ? text() : index}</Label>}</For>
        </Column>
      </PlainWindow>
    ));
    return workOf(applet, () => setText("After the change"));
  });
  expect(many).toEqual(few);
  expect(many).toMatchObject({ arranged: ["PlainWindow > Column > Label"], touched: 1 });
});

test("a label that grows is laid out no further up than a box of fixed size", () => {
  const [text, setText] = createSignal("Short");
  const applet = renderRigged(() => (
    <PlainWindow>
      <Column height={90}>
        <Label>{text()}</Label>
      </Column>
    </PlainWindow>
  ));
  expect(workOf(applet, () => setText("Long ".repeat(9))).arranged).toEqual([
    "PlainWindow > Column",
    "PlainWindow > Column > Label",
  ]);
});

test("scrolling paints only the rows that show, however many there are", () => {
  const applet = renderMenu(300);
  applet.press(...range(20).map(() => "down"));
  const work = workOf(applet, () => applet.press("down"));
  expect(work.painted.filter((name) => name === "MenuItem").length).toBeLessThan(10);
  expect(work.arranged).toEqual([]);
});

test("what lies behind an opaque cover is not painted", () => {
  const [count, setCount] = createSignal(0);
  const behind = vi.fn();
  const applet = renderRigged(() => (
    <PlainWindow>
      <Responder grow onRender={behind} />
      <Show when={count()}>
        <MessageDialog>Count: {count()}</MessageDialog>
      </Show>
    </PlainWindow>
  ));
  setCount(1);
  applet.repainted();
  behind.mockClear();
  expect(workOf(applet, () => setCount(2)).painted).toContain("Count: 2");
  expect(behind).not.toHaveBeenCalled();
});
