import { fireEvent } from "@solidjs/testing-library";
import { createEffect, createSignal } from "solid-js";
import { Application, Button, Column, Label, PlainWindow, Responder, useApplication } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";

const payloads = (handler) => handler.mock.calls.map(([event]) => event);

test("blur goes from the inside out, then focus from the outside in", () => {
  const log = [];
  const logs = (name) => ({ onFocus: () => log.push(`+${name}`), onBlur: () => log.push(`-${name}`) });
  const { press } = renderApplet(() => (
    <Column {...logs("all")}>
      <Column {...logs("a")}>
        <Button {...logs("a1")}>One</Button>
      </Column>
      <Column {...logs("b")}>
        <Button {...logs("b1")}>Two</Button>
      </Column>
    </Column>
  ));
  press("down");
  expect(log.join(" ")).toBe("+all +a +a1 -a1 -a +b +b1");
});

test("bounds are reported at first, and then when they change", () => {
  const [above, setAbove] = createSignal(10);
  const onBounds = vi.fn();
  renderApplet(() => [<Responder height={above()} />, <Responder height={5} onBounds={onBounds} />]);
  setAbove(30);
  setAbove(30.2);
  expect(payloads(onBounds)).toEqual([
    { type: "bounds", bounds: { x: 0, y: 10, width: 240, height: 5 } },
    { type: "bounds", bounds: { x: 0, y: 30, width: 240, height: 5 } },
  ]);
});

test("a state that an ancestor changes is reported, and can be read as a signal", () => {
  const [outer, setOuter] = createSignal({});
  const onState = vi.fn();
  const seen = [];
  renderApplet(() => {
    let ref;
    createEffect(() => seen.push([ref.visible, ref.enabled]));
    return (
      <Column {...outer()}>
        <Responder ref={ref} onState={onState} />
      </Column>
    );
  });
  setOuter({ disabled: true });
  setOuter({ hidden: true });
  expect(payloads(onState)).toEqual([
    { type: "state", visible: true, enabled: false },
    { type: "state", visible: false, enabled: true },
  ]);
  expect(seen).toEqual([
    [true, true],
    [true, false],
    [false, true],
  ]);
});

test("a window reports its scroll offset and its extent", () => {
  const [height, setHeight] = createSignal(400);
  const onScroll = vi.fn();
  let ref;
  renderApplet(() => (
    <PlainWindow ref={ref} padding={0} onScroll={onScroll}>
      <Responder height={height()} />
    </PlainWindow>
  ));
  ref.scrollTo({ y: 999 });
  setHeight(300);
  expect(payloads(onScroll).map(({ y, extentHeight }) => [y, extentHeight])).toEqual([
    [0, 400],
    [110, 400],
    [10, 300],
  ]);
  expect(ref.scroll).toEqual({
    x: 0,
    y: 10,
    extentWidth: 240,
    extentHeight: 300,
    viewportWidth: 240,
    viewportHeight: 290,
  });
});

test("the application hears of its start, with the arguments, and of the device", () => {
  const [width, setWidth] = createSignal(240);
  const handler = vi.fn();
  const { flip, resume, suspend } = renderApplet(
    () => (
      <Application
        onStart={handler}
        onResize={handler}
        onFlip={handler}
        onSuspend={handler}
        onResume={handler}
      >
        <Label>Hi</Label>
      </Application>
    ),
    {
      args: { note: "7" },
      get width() {
        return width();
      },
    },
  );
  setWidth(128);
  flip(false);
  suspend("call");
  suspend("hidden");
  resume("call");
  resume("hidden");
  expect(payloads(handler)).toEqual([
    { type: "app-start", args: { note: "7" } },
    { type: "resize", width: 128, height: 320 },
    { type: "flip", open: false },
    { type: "app-suspend", reason: "call" },
    { type: "app-resume", reason: "hidden" },
  ]);
});

test("a page that is put aside suspends and resumes, and one that is left for good stops", () => {
  const [handler, onExit] = [vi.fn(() => true), vi.fn()];
  renderApplet(() => <Application onSuspend={handler} onResume={handler} onStop={handler} />, { onExit });
  const page = (type, persisted) => fireEvent(window, new PageTransitionEvent(type, { persisted }));
  page("pagehide", true);
  page("pageshow", true);
  page("pagehide", false);
  expect(payloads(handler).map(({ type }) => type)).toEqual([
    "app-suspend",
    "app-resume",
    "app-suspend",
    "app-stop",
  ]);
  expect(payloads(handler)[3]).toEqual({ type: "app-stop", reason: "unload", refusable: false });
  expect(onExit).not.toHaveBeenCalled();
});

test("an applet is stopped once it has agreed to, until the next key", () => {
  let application;
  const { press } = renderApplet(() => void (application = useApplication()));
  press("clear");
  expect(application.stopped).toBe(true);
  press("5");
  expect(application.stopped).toBe(false);
});
