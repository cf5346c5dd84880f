import { fireEvent, render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { createSignal, onCleanup } from "solid-js";
import { Button } from "solid-responder";
import { Simulator } from "solid-responder/simulator";
import { expect, test, vi } from "vitest";
import { Notes } from "../../demos/notes/notes.js";

const button = (name) => screen.getByRole("button", { name });

test("takes no focus without autofocus, not even when the applet exits and starts again", () => {
  render(() => (
    <Simulator>
      <Notes />
    </Simulator>
  ));
  fireEvent.click(button("Clear key"));
  expect(button(/has exited/)).toBeVisible();
  fireEvent.click(button("5 jkl"));
  expect(screen.getByRole("menu")).toBeInTheDocument();
  expect(document.body).toHaveFocus();
});

test("an exit ends the applet and tells onExit, and any key starts another", async () => {
  const [ended, onExit, ref] = [vi.fn(), vi.fn(), vi.fn()];
  function Applet() {
    onCleanup(ended);
    return <Notes />;
  }
  render(() => (
    <Simulator autofocus onExit={onExit} ref={ref}>
      <Applet />
    </Simulator>
  ));
  await userEvent.keyboard("{F1}{Backspace}{Shift}{F5}");
  expect(button(/has exited/)).toHaveFocus();
  expect(ended).toHaveBeenCalledOnce();
  expect(onExit).toHaveBeenCalledOnce();

  await userEvent.keyboard("x");
  expect(screen.getAllByRole("menuitem")).toHaveLength(2);
  expect(screen.getByRole("menuitem", { name: "Buy milk" })).toHaveFocus();
  expect(ref).toHaveBeenCalledTimes(2);
});

test("the panel and the props both set the size, and the later one wins", async () => {
  const [width, setWidth] = createSignal(200);
  const [panel, setPanel] = createSignal(true);
  render(() => (
    <Simulator width={width()} panel={panel()}>
      <Notes />
    </Simulator>
  ));
  const applet = screen.getByRole("application");
  expect(applet).toHaveStyle({ width: "200px", height: "320px" });
  await userEvent.click(button("128×160"));
  expect(applet).toHaveStyle({ width: "128px", height: "160px" });
  expect(screen.getByRole("button", { name: "128×160", pressed: true })).toBeVisible();
  setWidth(220);
  expect(applet).toHaveStyle({ width: "220px", height: "320px" });
  setPanel(false);
  expect(screen.queryByRole("group", { name: "Screen size" })).toBeNull();
  expect(applet).toBeInTheDocument();
});

test("a handler's error is shown with its place, and passed on", async () => {
  const onError = vi.fn();
  const fail = () => {
    throw new Error("No <b>room</b>");
  };
  render(() => (
    <Simulator autofocus onError={onError}>
      <Button onPress={fail}>Save</Button>
    </Simulator>
  ));
  await userEvent.keyboard("{Enter}");
  expect(screen.getByRole("alert")).toHaveTextContent(/Error in a handler.*No <b>room<\/b>.*Button/);
  expect(onError).toHaveBeenCalledOnce();
  await userEvent.tab();
  await userEvent.tab();
  await userEvent.keyboard("{Enter}");
  expect(screen.queryByRole("alert")).toBeNull();
  expect(button("Save")).toHaveFocus();
});

test("an applet that fails to start is shown and logged, and can be restarted", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  let broken = true;
  function Applet() {
    if (broken) throw new Error("Not today");
    return <Notes />;
  }
  render(() => (
    <Simulator autofocus>
      <Applet />
    </Simulator>
  ));
  expect(screen.getByRole("alert")).toHaveTextContent("Not today");
  expect(logged).toHaveBeenCalledOnce();
  broken = false;
  await userEvent.click(button("Restart"));
  expect(screen.queryByRole("alert")).toBeNull();
  expect(screen.getByRole("menuitem", { name: "Buy milk" })).toHaveFocus();
});

test.each([0, -1, NaN])("a zoom of %d is refused by name", (zoom) => {
  expect(() => render(() => <Simulator zoom={zoom} />)).toThrow(`<Simulator> got zoom={${zoom}}`);
});
