import { render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { createSignal, Show } from "solid-js";
import {
  Button,
  Label,
  MessageDialog,
  mount,
  Application,
  Responder,
  Screen,
  TitleWindow,
} from "solid-responder";
import { expect, onTestFinished, test, vi } from "vitest";

const button = (name, options) => screen.getByRole("button", { name, ...options });

test("the canvas is hidden from screen readers, beside the mirror in one application element", () => {
  render(() => (
    <Screen label="Demo" width={128} height={160}>
      <Label>Hi</Label>
    </Screen>
  ));
  const [canvas, mirror] = screen.getByRole("application", { name: "Demo" }).children;
  expect(canvas).toHaveAttribute("aria-hidden", "true");
  expect([canvas.width, canvas.height]).toEqual([128, 160]);
  expect(mirror).toContainElement(screen.getByText("Hi"));
});

test("text goes in as text", () => {
  const text = '<img src=x onerror="alert(1)">';
  render(() => (
    <Screen>
      <TitleWindow title={text}>{text}</TitleWindow>
    </Screen>
  ));
  expect(screen.getAllByText(text)).toHaveLength(2);
  expect(document.querySelector("img")).toBeNull();
});

test("a Screen that does not have the keyboard never takes it", () => {
  const [open, setOpen] = createSignal(false);
  render(() => (
    <>
      <input />
      <Screen>
        <Button>A</Button>
        <Show when={open()}>
          <MessageDialog>Hi</MessageDialog>
        </Show>
      </Screen>
    </>
  ));
  expect(document.body).toHaveFocus();
  screen.getByRole("textbox").focus();
  setOpen(true);
  expect(screen.getByRole("textbox")).toHaveFocus();
});

test("Tab enters at the focused control, and Tab or Shift+Tab leaves", async () => {
  render(() => (
    <>
      <input title="before" />
      <Screen>
        <Button>A</Button>
        <Button autofocus>B</Button>
      </Screen>
      <input title="after" />
    </>
  ));
  const stops = [];
  for (const shift of [false, false, false, true, true]) {
    await userEvent.tab({ shift });
    stops.push(document.activeElement.title || document.activeElement.textContent);
  }
  expect(stops).toEqual(["before", "B", "after", "B", "before"]);
});

test("DOM focus on an element focuses its responder, and a click is focus and select", async () => {
  const [onFocus, onPress] = [vi.fn(), vi.fn()];
  render(() => (
    <Screen>
      <Button>A</Button>
      <Button onFocus={onFocus}>B</Button>
      <Button onPress={onPress}>C</Button>
    </Screen>
  ));
  button("B").focus();
  expect(onFocus).toHaveBeenCalledOnce();
  await userEvent.click(screen.getByText("C"));
  expect(onPress).toHaveBeenCalledOnce();
  expect(button("C")).toHaveFocus();
});

test("a click on what is disabled, behind a dialog or no control does nothing", async () => {
  const onPress = vi.fn();
  render(() => (
    <Screen autofocus>
      <Button onPress={onPress}>Behind</Button>
      <TitleWindow title="Title">
        <Button onPress={onPress}>A</Button>
        <Responder disabled focusable role="option" onKey={onPress}>
          Off
        </Responder>
      </TitleWindow>
    </Screen>
  ));
  for (const text of ["Behind", "Off", "Title"]) await userEvent.click(screen.getByText(text));
  expect(onPress).not.toHaveBeenCalled();
  expect(button("A")).toHaveFocus();
});

test("roles, names and states follow their props, and focus survives a change of role", () => {
  const [props, setProps] = createSignal({ role: "checkbox", label: "Sound", aria: { checked: true } });
  render(() => (
    <Screen autofocus>
      <Responder focusable {...props()} />
    </Screen>
  ));
  expect(screen.getByRole("checkbox", { name: "Sound" })).toBeChecked();
  setProps({ role: "button", label: "Mute" });
  expect(button("Mute")).toHaveFocus();
  expect(button("Mute")).not.toHaveAttribute("aria-checked");
  setProps({ role: "button", label: "Mute", disabled: true });
  expect(button("Mute")).toBeDisabled();
  setProps({ role: "button", hidden: true });
  expect(screen.queryByRole("button")).toBeNull();
});

test("mount adds a Screen with the keyboard and the page's query, and can take it away", () => {
  history.replaceState(null, "", "?note=7");
  const onStart = vi.fn();
  const unmount = mount(
    () => (
      <Application onStart={onStart}>
        <Button>A</Button>
      </Application>
    ),
    document.body,
  );
  history.replaceState(null, "", "/");
  expect(button("A")).toHaveFocus();
  expect(onStart).toHaveBeenCalledWith({ type: "app-start", args: { note: "7" } });
  unmount();
  expect(screen.queryByRole("application")).toBeNull();
  expect(() => mount(() => "Hi", null)).toThrow("mount() got no container");
});

test("mounting again, as hot reload does, replaces the Screen", () => {
  mount(() => "First", document.body);
  onTestFinished(mount(() => "Second", document.body));
  expect(screen.getByRole("application")).toHaveTextContent("Second");
});

test("mount fills a handset's window and follows its size, but not a desktop's", () => {
  onTestFinished(() => vi.unstubAllGlobals());
  onTestFinished(mount(() => "Hi", document.body));
  const sizeIn = (innerWidth, innerHeight) => {
    Object.entries({ innerWidth, innerHeight }).forEach(([name, value]) => vi.stubGlobal(name, value));
    dispatchEvent(new Event("resize"));
    const { width, height } = document.querySelector("canvas");
    return [width, height];
  };
  expect([sizeIn(240, 294), sizeIn(320, 240), sizeIn(1280, 720)]).toEqual([
    [240, 294],
    [320, 240],
    [240, 320],
  ]);
});

test("what takes focus draws no ring, whose cost in Chromium grows with its siblings", () => {
  render(() => (
    <Screen>
      <Responder focusable role="option" />
    </Screen>
  ));
  expect(screen.getByRole("option").style.outline).toBe("none");
});
