import userEvent from "@testing-library/user-event";
import { createSignal, Show } from "solid-js";
import {
  Button,
  Column,
  Handler,
  Label,
  MessageDialog,
  PlainWindow,
  Responder,
  Softkey,
  SoftkeyBar,
} from "solid-responder";
import { expect, test, vi } from "vitest";
import { childrenOf } from "../../src/engine/tree/responder.js";
import { renderRigged } from "../support/rigged.js";

const renderBar = (softkeys, content, screenProps) =>
  renderRigged(
    () => (
      <PlainWindow>
        {content?.()}
        <SoftkeyBar>{softkeys()}</SoftkeyBar>
      </PlainWindow>
    ),
    screenProps,
  );

test("each key does what its label says, once, by key or by click", async () => {
  const onPress = vi.fn();
  const { softkeys, getByRole } = renderBar(
    () => [
      <Softkey slot="options" onPress={onPress}>
        Menu
      </Softkey>,
      <Softkey slot="back" onPress={onPress}>
        Back {2}
      </Softkey>,
    ],
    () => <Button>OK</Button>,
  );
  expect(softkeys()).toEqual(["Menu", "Select", "Back 2"]);
  await userEvent.keyboard("{F1>3/}");
  await userEvent.click(getByRole("button", { name: "Back 2" }));
  expect(onPress.mock.calls).toEqual([
    [{ type: "softkey", slot: "left", label: "Menu" }],
    [{ type: "softkey", slot: "right", label: "Back 2" }],
  ]);
  expect(getByRole("button", { name: "OK" })).toHaveFocus();
});

test.each([
  [
    "removed",
    (on, onPress) => (
      <Show when={on()}>
        <Softkey slot="left" onPress={onPress}>
          Edit
        </Softkey>
      </Show>
    ),
  ],
  [
    "disabled",
    (on, onPress) => (
      <Softkey slot="left" disabled={!on()} onPress={onPress}>
        Edit
      </Softkey>
    ),
  ],
  [
    "left without an action",
    (on, onPress) => (
      <Softkey slot="left" onPress={on() ? onPress : undefined}>
        Edit
      </Softkey>
    ),
  ],
  [
    "left without a label",
    (on, onPress) => (
      <Softkey slot="left" onPress={onPress}>
        {on() && "Edit"}
      </Softkey>
    ),
  ],
  [
    "in a hidden container",
    (on, onPress) => (
      <Column hidden={!on()}>
        <Softkey slot="left" onPress={onPress}>
          Edit
        </Softkey>
      </Column>
    ),
  ],
])("a softkey that is %s is blank and calls nothing", (_, softkey) => {
  const [on, setOn] = createSignal(true);
  const onPress = vi.fn();
  const { softkeys, press } = renderBar(() => softkey(on, onPress));
  expect(softkeys()[0]).toBe("Edit");
  setOn(false);
  press("soft-left");
  expect(softkeys()).toEqual(["", "", ""]);
  expect(onPress).not.toHaveBeenCalled();
});

test("the centre key's onPress wins over the focused control, and without one it only labels select", () => {
  const [send, button] = [vi.fn(), vi.fn()];
  const [acts, setActs] = createSignal(true);
  const { press, softkeys } = renderBar(
    () => (
      <Softkey slot="center" onPress={acts() ? send : undefined}>
        Send
      </Softkey>
    ),
    () => <Button onPress={button}>OK</Button>,
  );
  press("select");
  expect([send.mock.calls.length, button.mock.calls.length]).toEqual([1, 0]);
  setActs(false);
  press("select");
  expect([send.mock.calls.length, button.mock.calls.length, softkeys()[1]]).toEqual([1, 1, "Send"]);
});

test.each([
  ["key", true],
  ["softkey", false],
])("the layer's %s handler comes ahead of onPress", (events, before) => {
  const onPress = vi.fn();
  renderBar(
    () => (
      <Softkey slot="left" onPress={onPress}>
        Go
      </Softkey>
    ),
    () => <Handler events={events} before={before} onEvent={null} />,
  ).press("soft-left");
  expect(onPress).not.toHaveBeenCalled();
});

test("the bar follows the front layer", () => {
  const [open, setOpen] = createSignal(true);
  const onPress = vi.fn();
  const { softkeys, press } = renderBar(
    () => (
      <Softkey slot="left" onPress={onPress}>
        New
      </Softkey>
    ),
    () => (
      <Show when={open()}>
        <MessageDialog>Hi</MessageDialog>
      </Show>
    ),
  );
  press("soft-left");
  expect(softkeys()).toEqual(["", "Select", ""]);
  expect(onPress).not.toHaveBeenCalled();
  setOpen(false);
  expect(softkeys()).toEqual(["New", "", ""]);
});

test("a softkey deeper in the window wins over the window's own", () => {
  const { softkeys } = renderBar(
    () => <Softkey slot="center">Outer</Softkey>,
    () => (
      <Column>
        <Softkey slot="center">Inner</Softkey>
      </Column>
    ),
  );
  expect(softkeys()[1]).toBe("Inner");
});

test("a full-screen window has no bar unless it declares one, and leaves it no room", () => {
  const [declared, setDeclared] = createSignal(false);
  let ref;
  const { softkeys } = renderRigged(() => (
    <PlainWindow fullscreen ref={ref}>
      <Button>OK</Button>
      <SoftkeyBar hidden={!declared()} />
    </PlainWindow>
  ));
  expect(softkeys()).toEqual([]);
  setDeclared(true);
  expect([softkeys()[1], ref.bounds.height]).toEqual(["Select", 320]);
});

test.each([
  ["nothing to label", () => <Label>Hi</Label>, 320],
  ["a control", () => <Button>OK</Button>, 290],
  ["a SoftkeyBar", () => <SoftkeyBar />, 290],
])("outside any window, %s", (_, content, height) => {
  let ref;
  renderRigged(() => (
    <Responder grow ref={ref}>
      {content()}
    </Responder>
  ));
  expect(ref.bounds.height).toBe(height);
});

test.each([
  [240, 320, "Preferences", "Open", "Go back"],
  [128, 160, "Options", "Select", "Back"],
])("at %i×%i, %s, %s and %s fit whole", (width, height, ...labels) => {
  const { application } = renderBar(
    () =>
      ["left", "center", "right"].map((slot, index) => (
        <Softkey slot={slot} onPress={() => undefined}>
          {labels[index]}
        </Softkey>
      )),
    undefined,
    { width, height },
  );
  const shown = childrenOf(application.tree.root.lastChild);
  expect(shown.map((label) => label.content.overflowAt(label.bounds.width))).toEqual([0, 0, 0]);
});
