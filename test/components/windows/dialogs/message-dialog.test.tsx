import { createSignal } from "solid-js";
import { MessageDialog, PlainWindow, Softkey } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";

test("its button calls onSelect and then onClose, and clear only onClose", () => {
  const log = [];
  const { press, getByRole } = renderApplet(() => (
    <MessageDialog title="Saved" onSelect={() => log.push("chosen")} onClose={(reason) => log.push(reason)}>
      All done
    </MessageDialog>
  ));
  expect(getByRole("alertdialog", { name: "Saved" })).toHaveTextContent("All done");
  expect(getByRole("button", { name: "OK" })).toHaveFocus();
  press("select", "clear");
  expect(log).toEqual(["chosen", "select", "escape"]);
});

test("it keeps clear to itself even with no onClose and no button", () => {
  const [onExit, onClose] = [vi.fn(), vi.fn()];
  const { press, getByRole, queryByRole } = renderApplet(
    () => (
      <PlainWindow onClose={onClose}>
        <MessageDialog button={false}>Wait</MessageDialog>
      </PlainWindow>
    ),
    { onExit },
  );
  press("clear");
  expect([onExit.mock.calls, onClose.mock.calls, queryByRole("button")]).toEqual([[], [], null]);
  expect(getByRole("alertdialog")).toHaveFocus();
});

test("its timeout is stopped by a suspend, and starts afresh on resume", () => {
  const onClose = vi.fn();
  const { advance, resume, suspend } = renderApplet(() => (
    <MessageDialog timeout={1000} onClose={onClose}>
      Hi
    </MessageDialog>
  ));
  advance(900);
  suspend("call");
  advance(5000);
  resume("call");
  advance(999);
  expect(onClose).not.toHaveBeenCalled();
  advance(1);
  expect(onClose.mock.calls).toEqual([["timeout"]]);
});

test("long text scrolls while the button keeps focus and stays on the screen", () => {
  let dialog;
  const { press, getByRole } = renderApplet(() => (
    <MessageDialog ref={dialog}>{"Many words here. ".repeat(40)}</MessageDialog>
  ));
  press("down", "down", "up");
  expect(dialog.scroll.y).toBe(65);
  expect(dialog.bounds.y + dialog.bounds.height).toBeLessThanOrEqual(290);
  expect(getByRole("button", { name: "OK" })).toHaveFocus();
});

test("a hidden one does not use up its timeout", () => {
  const [hidden, setHidden] = createSignal(true);
  const onClose = vi.fn();
  const { advance } = renderApplet(() => (
    <MessageDialog hidden={hidden()} timeout={100} onClose={onClose}>
      Hi
    </MessageDialog>
  ));
  advance(500);
  setHidden(false);
  expect(onClose).not.toHaveBeenCalled();
  advance(100);
  expect(onClose).toHaveBeenCalledOnce();
});

test("softkeys can stand among its text", () => {
  const onPress = vi.fn();
  renderApplet(() => (
    <MessageDialog>
      Deleted
      <Softkey slot="left" onPress={onPress}>
        Undo
      </Softkey>
    </MessageDialog>
  )).press("soft-left");
  expect(onPress).toHaveBeenCalledOnce();
});

test.each([MessageDialog, PlainWindow])("clear in a disabled %o does not stop the applet", (Front) => {
  const onExit = vi.fn();
  renderApplet(
    () => (
      <PlainWindow>
        <Front disabled>Saving</Front>
      </PlainWindow>
    ),
    { onExit },
  ).press("clear");
  expect(onExit).not.toHaveBeenCalled();
});
