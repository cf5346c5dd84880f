import { createRoot, createSignal, getOwner, Show } from "solid-js";
import {
  Application,
  Button,
  Column,
  Handler,
  Label,
  Responder,
  TitleWindow,
  Tracer,
  useApplication,
} from "solid-responder";
import { expect, test, vi } from "vitest";
import { Responder as Node } from "../../../src/engine/tree/responder.js";
import { insertChild, removeChild } from "../../../src/engine/tree/structure.js";
import { renderRigged } from "../../support/rigged.js";

function createLog() {
  const log = [];
  return [log, (name, result) => () => (log.push(name), result)];
}

test("before handlers run on the way down and after handlers on the way up, newest first, built-in last", () => {
  const [log, note] = createLog();
  const { press } = renderRigged(() => (
    <Column onKeyCapture={note("outer before")} onKey={note("outer after")}>
      <Responder focusable keys={{ 5: note("table") }} onKeyCapture={note("before")} onKey={note("prop")}>
        <Handler events="key" onEvent={note("older")} />
        <Handler events="key" onEvent={note("newer")} />
        <Handler events="key" builtIn onEvent={note("built-in")} />
      </Responder>
    </Column>
  ));
  press("5");
  expect(log).toEqual([
    "outer before",
    "before",
    "newer",
    "older",
    "prop",
    "built-in",
    "table",
    "outer after",
  ]);
});

test.each([
  [true, 0],
  [1, 1],
  ["yes", 1],
  [undefined, 1],
])("only true means handled: %j", (result, presses) => {
  const onPress = vi.fn();
  renderRigged(() => (
    <Button onKey={() => result} onPress={onPress}>
      OK
    </Button>
  )).press("select");
  expect(onPress).toHaveBeenCalledTimes(presses);
});

test("a null handler swallows its events, for as long as it is there", () => {
  const [handler, setHandler] = createSignal(null);
  const onPress = vi.fn();
  const onKey = vi.fn();
  const { press } = renderRigged(() => (
    <Column onKeyCapture={handler()} onKey={onKey}>
      <Handler events="key" keys="7" onEvent={null} />
      <Button onPress={onPress}>OK</Button>
    </Column>
  ));
  press("select");
  expect(onPress).not.toHaveBeenCalled();
  setHandler(undefined);
  press("select", "7", "8");
  expect(onPress).toHaveBeenCalledOnce();
  expect(onKey.mock.calls).toEqual([[{ type: "key", key: "8", repeat: false }]]);
});

test("a handler registered by hand gets its own typed event until it is unregistered", () => {
  let ref;
  renderRigged(() => <Responder ref={ref} />);
  const handler = vi.fn(() => true);
  const unregister = ref.registerHandler({ events: "score" }, handler);
  expect(ref.invoke({ type: "score", points: 3 })).toBe(true);
  unregister();
  expect(ref.invoke({ type: "score", points: 4 })).toBe(false);
  expect(handler.mock.calls).toEqual([[{ type: "score", points: 3 }]]);
});

test("the bypass handler sees events before the tree, and can keep them from it", () => {
  const [log, note] = createLog();
  let application;
  const { press } = renderRigged(() => {
    application = useApplication();
    return (
      <Application
        bypass={(event) => event.type === "key" && log.push("bypass") && event.key === "1"}
        onKeyCapture={note("root")}
      />
    );
  });
  press("1", "2");
  expect(log).toEqual(["bypass", "bypass", "root"]);
  expect(() => application.registerBypass(() => true)).toThrow("has a bypass handler already");
});

test("an Application takes its handlers with it when it goes", () => {
  const [shown, setShown] = createSignal(true);
  const [log, note] = createLog();
  const { press } = renderRigged(() => (
    <Show when={shown()}>
      <Application bypass={note("bypass")} onKey={note("key")} />
    </Show>
  ));
  setShown(false);
  log.length = 0;
  press("1");
  expect(log).toEqual([]);
});

test("a responder that a key brings into being misses that key", () => {
  const [shown, setShown] = createSignal(false);
  const onKey = vi.fn();
  const { press } = renderRigged(() => (
    <Column onKeyPress={() => void setShown(true)}>
      <Show when={shown()}>
        <Responder focusable onKey={onKey} />
      </Show>
    </Column>
  ));
  press("1", "2");
  expect(onKey.mock.calls.map(([event]) => event.key)).toEqual(["2"]);
});

test("during a dispatch, a responder that is added misses the event and one that is removed is skipped", () => {
  const { application } = renderRigged(() => <Tracer events="ping" order="backward" />);
  const { tree, dispatcher } = application;
  const [log, note] = createLog();
  function add(name, parent = tree.base) {
    const node = new Node(tree, name);
    insertChild(parent, node);
    dispatcher.handlers.register(node, { events: "ping" }, note(name));
    return node;
  }
  application.batch(() => {
    const [first, second, third] = ["first", "second", "third"].map((name) => add(name));
    dispatcher.handlers.register(first, { events: "ping" }, () => {
      removeChild(second);
      add("late", third);
    });
    dispatcher.distribute(tree.root, { type: "ping" });
  });
  expect(log).toEqual(["first", "third"]);
});

test("a responder that is disposed during a dispatch is skipped", () => {
  const [log, note] = createLog();
  let dispose;
  const { press } = renderRigged(() => (
    <Column onKeyCapture={() => dispose()}>
      {createRoot((end) => ((dispose = end), (<Responder focusable onKey={note("inner")} />)), getOwner())}
      <Handler events="key" onEvent={note("outer")} />
    </Column>
  ));
  press("1");
  expect(log).toEqual(["outer"]);
});

test("an event sent from a handler runs to its end before the next event from the host", () => {
  const [log, note] = createLog();
  let ref;
  const applet = renderRigged(() => (
    <Responder
      ref={ref}
      focusable
      onFlip={note("flip")}
      onKey={() => {
        applet.flip(true);
        ref.invoke({ type: "ping" });
        log.push("key ends");
      }}
    >
      <Handler events="ping" onEvent={note("ping")} />
    </Responder>
  ));
  applet.press("1");
  expect(log).toEqual(["ping", "key ends", "flip"]);
});

test("on a screen without controls, any responder's onKey hears the keys", () => {
  const onKey = vi.fn();
  renderRigged(() => (
    <TitleWindow>
      <Column onKey={onKey}>
        <Label>Press a key</Label>
      </Column>
    </TitleWindow>
  )).press("5");
  expect(onKey).toHaveBeenCalledOnce();
});
