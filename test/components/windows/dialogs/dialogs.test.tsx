import { createSignal, Show } from "solid-js";
import {
  Button,
  FrameDialog,
  Label,
  MessageDialog,
  MultiDialog,
  PlainDialog,
  Softkey,
  TitleDialog,
  TitleWindow,
  Toast,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { focused, walk } from "../../../support/focus.js";
import { expectReferenceScreens } from "../../../support/reference-screen.js";

const inWindow = (layer) => () => (
  <TitleWindow title="Notes">
    <Button>Behind</Button>
    {layer()}
  </TitleWindow>
);

test.each(Object.entries({ PlainDialog, FrameDialog, TitleDialog }))(
  "%s is modal and centred, with softkeys of its own",
  async (name, Dialog) => {
    const onClose = vi.fn();
    let ref;
    const applet = inWindow(() => (
      <Dialog ref={ref} title="Draft" timeout={500} onClose={onClose}>
        <Label>Any content</Label>
        <Button>One</Button>
        <Button>Two</Button>
        <Softkey slot="back" onPress={onClose}>
          Close
        </Softkey>
      </Dialog>
    ));
    const { press, advance, softkeys, getByRole } = renderApplet(applet);
    expect(getByRole("dialog", { name: "Draft" })).toHaveTextContent("Any content");
    expect([walk(press, "up down down"), softkeys()]).toEqual(["One Two Two", ["", "Select", "Close"]]);
    expect(Math.abs(ref.bounds.y * 2 + ref.bounds.height - 290)).toBeLessThanOrEqual(1);
    press("clear");
    advance(500);
    expect(onClose.mock.calls).toEqual([["escape"], ["timeout"]]);
    await expectReferenceScreens(name, applet);
  },
);

test("a MultiDialog reports the index of its button, then closes", () => {
  const log = [];
  const { press } = renderApplet(() => (
    <MultiDialog
      buttons={["Yes", "No"]}
      defaultButton={1}
      onSelect={(index) => log.push(index)}
      onClose={(reason) => log.push(reason)}
    >
      Sure?
    </MultiDialog>
  ));
  expect(focused()).toBe("No");
  press("select", "left", "select", "clear");
  expect(log).toEqual([1, "select", 0, "select", "escape"]);
});

test("buttons that do not fit side by side stand one above the other", () => {
  const { press } = renderApplet(() => (
    <MultiDialog buttons={["Save it", "Discard it", "Go back"]}>Sure?</MultiDialog>
  ));
  expect(walk(press, "right down down up")).toBe("Save it Discard it Go back Discard it");
});

test("no width cuts a button's label by a fraction of a pixel", () => {
  const applet = renderApplet(() => <MultiDialog buttons={["OK", "Snooze"]}>Wake up</MultiDialog>);
  for (let width = 120; width <= 136; width++) {
    applet.resize(width, 160);
    expect(applet.text(), `at ${width}`).toContain("Snooze");
  }
});

test.each([
  [["a", "b", "c", "d"], 4],
  [[], 0],
  [undefined, 0],
])("the buttons %j are refused", (buttons, count) => {
  expect(() => renderApplet(() => <MultiDialog buttons={buttons}>Sure?</MultiDialog>)).toThrow(
    `<MultiDialog> got ${count} buttons. Give one to three labels in \`buttons\``,
  );
});

test("a Toast takes no focus, keys or softkeys, and goes after its time", () => {
  const [onClose, onPress] = [vi.fn(), vi.fn()];
  const { press, advance, queryByRole, softkeys } = renderApplet(() => (
    <TitleWindow>
      <Button onPress={onPress}>Go</Button>
      <Toast onClose={onClose}>Saved</Toast>
    </TitleWindow>
  ));
  press("select");
  expect([onPress.mock.calls.length, focused(), softkeys()[1]]).toEqual([1, "Go", "Select"]);
  advance(2499);
  expect(queryByRole("status")).toHaveTextContent("Saved");
  advance(1);
  expect([queryByRole("status"), onClose.mock.calls]).toEqual([null, [["timeout"]]]);
});

test("new text gives a Toast its whole time again, above a dialog that opens later", () => {
  const [text, setText] = createSignal("One");
  const { advance, queryByRole } = renderApplet(() => [
    <Toast timeout={100}>{text()}</Toast>,
    <Show when={text() === "Two"}>
      <MessageDialog>Hi</MessageDialog>
    </Show>,
  ]);
  advance(90);
  setText("Two");
  advance(90);
  expect(queryByRole("status")).toHaveTextContent("Two");
  advance(10);
  setText("Three");
  expect(queryByRole("status")).toHaveTextContent("Three");
});

test.each(
  Object.entries({
    MessageDialog: () => (
      <MessageDialog icon="warning" title="Storage is full">
        Delete some photos to make room.
      </MessageDialog>
    ),
    MultiDialog: () => (
      <MultiDialog icon="question" buttons={["Delete", "Keep"]}>
        Delete this note?
      </MultiDialog>
    ),
    Toast: () => <Toast>Note saved</Toast>,
  }),
)("%s looks as it should", (name, layer) => expectReferenceScreens(name, inWindow(layer)));
