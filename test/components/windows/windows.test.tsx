import {
  Icon,
  Label,
  Row,
  Softkey,
  SoftkeyBar,
  Button,
  FrameWindow,
  lightTheme,
  PlainWindow,
  TitleWindow,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { expectReferenceScreens } from "../../support/reference-screen.js";

test.each([PlainWindow, FrameWindow, TitleWindow])(
  "%o is a region named by its title, and clear asks it to close",
  (Window) => {
    const [onClose, onExit] = [vi.fn(), vi.fn()];
    const { press, getByRole } = renderApplet(
      () => (
        <Window title="Inbox" onClose={onClose}>
          Text
        </Window>
      ),
      { onExit },
    );
    expect(getByRole("region", { name: "Inbox" })).toHaveTextContent("Text");
    press("clear");
    expect([onClose.mock.calls, onExit.mock.calls]).toEqual([[["escape"]], []]);
  },
);

test("a window can be placed, and its layout props arrange its content", () => {
  let frame, button;
  renderApplet(() => (
    <FrameWindow ref={frame} x={20} y={30} width={200} height={100} padding={0} justify="end">
      <Button ref={button}>OK</Button>
    </FrameWindow>
  ));
  expect(frame.bounds).toEqual({ x: 20, y: 30, width: 200, height: 100 });
  expect(button.screenBounds).toEqual({ x: 22, y: 94, width: 196, height: 34 });
});

test("a button shows that it is pressed until its key comes up", () => {
  const onPress = vi.fn();
  const { keyDown, keyUp, colorAt } = renderApplet(() => <Button onPress={onPress}>OK</Button>);
  keyDown("select");
  expect([colorAt(20, 17), onPress.mock.calls.length]).toEqual([lightTheme.colors.pressed, 1]);
  keyUp("select");
  expect(colorAt(20, 17)).toBe(lightTheme.colors.accent);
});

test.each(Object.entries({ PlainWindow, FrameWindow, TitleWindow }))(
  "%s, with text, buttons and softkeys, looks as it should",
  (name, Window) =>
    expectReferenceScreens(name, () => (
      <Window title="A title that is too long for its bar">
        <Label>
          Text that wraps, with <Label bold>bold</Label> and <Label italic>italic</Label> spans.
        </Label>
        <Row gap={8} align="center">
          <Button grow>Save</Button>
          <Button icon="M4 4h16v16H4z">Stop</Button>
          <Icon icon="M12 2l10 19H2z" />
        </Row>
        <Button disabled>Disabled</Button>
        <SoftkeyBar>
          <Softkey slot="options" onPress={() => undefined}>
            Options
          </Softkey>
          <Softkey slot="back" onPress={() => undefined}>
            Back
          </Softkey>
        </SoftkeyBar>
      </Window>
    )),
);
