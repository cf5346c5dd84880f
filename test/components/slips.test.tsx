import userEvent from "@testing-library/user-event";
import { createSignal, Show } from "solid-js";
import {
  Button,
  createTimer,
  DateField,
  Editbox,
  Handler,
  MessageDialog,
  MultiDialog,
  PlainWindow,
  Responder,
  Softkey,
  useDialogs,
} from "solid-responder";
import { explore, renderApplet } from "solid-responder/testing";
import { describe, expect, test, vi } from "vitest";

describe.each([
  ["an Editbox", () => <Editbox label="Name" defaultValue="ab" />, 2],
  ["a DateField", () => <DateField label="Day" defaultValue={new Date(2024, 0, 1)} />, 8],
])("clear in %s", (_, Field, length) => {
  function start() {
    const onClose = vi.fn();
    const applet = renderApplet(() => (
      <PlainWindow onClose={onClose}>
        <Field />
      </PlainWindow>
    ));
    return { ...applet, onClose };
  }

  test.each(["keypad", "keyboard"])(
    "stays while the taps of a %s go on, and goes back after a pause",
    async (by) => {
      const { press, advance, onClose } = start();
      const tap = () => (by === "keypad" ? press("clear") : userEvent.keyboard("{Backspace}"));
      for (let count = 0; count < length + 4; count++) {
        await tap();
        advance(300);
      }
      expect(onClose).not.toHaveBeenCalled();
      advance(500);
      await tap();
      expect(onClose).toHaveBeenCalledOnce();
    },
  );

  test("stays after a long press", () => {
    const { hold, press, onClose } = start();
    hold("clear", 3000);
    press("clear");
    expect(onClose).not.toHaveBeenCalled();
  });

  test("is a way out for explore", async () => {
    function Applet() {
      const [open, setOpen] = createSignal(false);
      return (
        <Show when={open()} fallback={<Button onPress={() => setOpen(true)}>Open</Button>}>
          <PlainWindow title="Form" onClose={() => setOpen(false)}>
            <Field />
          </PlainWindow>
        </Show>
      );
    }
    expect((await explore(() => <Applet />, { keys: ["select", "clear"] })).problems).toEqual([]);
  });
});

test("clear goes back at once from a field in which nothing was deleted", () => {
  const onClose = vi.fn();
  renderApplet(() => (
    <PlainWindow onClose={onClose}>
      <Editbox label="Name" />
    </PlainWindow>
  )).press("clear");
  expect(onClose).toHaveBeenCalledOnce();
});

test.each([
  ["warning", false],
  ["error", false],
  ["question", true],
])("select twice answers a confirm with the icon %s by %s", async (icon, expected) => {
  const answer = vi.fn();
  function Applet() {
    const dialogs = useDialogs();
    return (
      <Button onPress={() => dialogs.confirm("Delete?", { icon, cancel: "Keep" }).then(answer)}>
        Delete
      </Button>
    );
  }
  const applet = renderApplet(() => <Applet />);
  applet.press("select", "select");
  await applet.settle();
  expect(answer.mock.calls).toEqual([[expected]]);
});

test.each([[["One", "All", "Cancel"]], [["Cancel", "Delete"]]])(
  "a warning with %j opens on Cancel",
  (buttons) => {
    const applet = renderApplet(() => <MultiDialog icon="warning" buttons={buttons} />);
    expect(applet.getByRole("button", { name: "Cancel" })).toHaveFocus();
  },
);

describe("a dialog that opens by itself", () => {
  function start(Control) {
    const [ringing, setRinging] = createSignal(false);
    function Applet() {
      createTimer(() => setRinging(true), 10_000);
      return (
        <PlainWindow>
          <Control />
          <Show when={ringing()}>
            <MessageDialog onClose={() => setRinging(false)}>Alarm</MessageDialog>
          </Show>
        </PlainWindow>
      );
    }
    const applet = renderApplet(() => <Applet />);
    applet.advance(9900);
    return { ...applet, ringing, setRinging };
  }

  test.each([" ", "{Enter}", "{Backspace}"])(
    "is not answered by %j from a user who types on",
    async (key) => {
      const { advance, ringing } = start(() => <Editbox label="Note" />);
      await userEvent.keyboard("hi");
      for (const letter of "there") {
        advance(400);
        await userEvent.keyboard(letter);
      }
      await userEvent.keyboard(key);
      expect(ringing()).toBe(true);
      advance(key === " " ? 5000 : 700);
      await userEvent.keyboard(key);
      expect(ringing()).toBe(false);
    },
  );

  test("is not answered by a space after a new line and a pause", async () => {
    const { advance, ringing, setRinging } = start(() => <Editbox label="Note" multiline />);
    await userEvent.keyboard("hi{Enter}");
    setRinging(true);
    advance(2000);
    await userEvent.keyboard(" ");
    expect(ringing()).toBe(true);
  });

  test("is not answered by a space that went down before it opened", async () => {
    const { advance, ringing } = start(() => <Editbox label="Note" />);
    const user = userEvent.setup();
    await user.keyboard("{ >}");
    advance(100);
    await user.keyboard("{/ }");
    expect(ringing()).toBe(true);
  });

  test.each(["select", "down"])("is not answered by a select that follows %s on a button", (key) => {
    const { press, advance, ringing } = start(() => <Button>Count</Button>);
    press(key);
    advance(200);
    press("select");
    expect(ringing()).toBe(true);
  });

  test("is answered at once by a user who was idle, or who has just asked for it", () => {
    const { press, advance, ringing, setRinging } = start(() => <Button>Send</Button>);
    advance(100);
    press("select");
    expect(ringing()).toBe(false);
    press("select");
    setRinging(true);
    press("select");
    expect(ringing()).toBe(false);
  });
});

test("a handler that returns true cancels no notification", () => {
  const types = ["focus", "blur", "bounds", "state", "scroll", "render"];
  const heard = new Set();
  const [disabled, setDisabled] = createSignal(false);
  const applet = renderApplet(() => (
    <>
      <Responder focusable scroll height={20} disabled={disabled()}>
        <Handler builtIn events={types} onEvent={({ type }) => heard.add(type)} />
        <Handler events={types} onEvent={() => true} />
        <Responder height={40} />
      </Responder>
      <Button>Next</Button>
    </>
  ));
  applet.press("down");
  setDisabled(true);
  expect([...heard].sort()).toEqual(types.sort());
});

test("a DateField finishes its year before an onBlur that returns true", () => {
  const [day, setDay] = createSignal(null);
  let atBlur;
  const applet = renderApplet(() => (
    <>
      <DateField label="Day" value={day()} onChange={setDay} onBlur={() => Boolean((atBlur = day()))} />
      <Button>Next</Button>
    </>
  ));
  applet.press(..."122524", "down");
  expect(atBlur).toEqual(new Date(2024, 11, 25));
});

test.each([
  ["kaios", "options", "right", ["Purpose", "", "Side"], "soft-left"],
  ["kaios", "back", "left", ["Side", "", "Purpose"], "soft-right"],
  ["browser", "options", "left", ["Side", "", "Purpose"], "soft-right"],
  ["browser", "options", "right", ["Purpose", "", "Side"], "soft-left"],
])("on %s, a softkey for %s shows beside one on the %s", (platform, purpose, side, labels, key) => {
  const onPress = vi.fn();
  const applet = renderApplet(
    () => (
      <PlainWindow>
        <Softkey slot={purpose} onPress={onPress}>
          Purpose
        </Softkey>
        <Softkey slot={side} onPress={() => {}}>
          Side
        </Softkey>
      </PlainWindow>
    ),
    { platform },
  );
  expect(applet.softkeys()).toEqual(labels);
  applet.press(key);
  expect(onPress).toHaveBeenCalledOnce();
});
