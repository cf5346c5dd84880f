import userEvent from "@testing-library/user-event";
import { createSignal, For, onCleanup, Show } from "solid-js";
import {
  LocaleProvider,
  MenuItem,
  Navigator,
  Softkey,
  TextMenu,
  TitleWindow,
  useDialogs,
  useNavigator,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { focused } from "../../../support/focus.js";
import { expectReferenceScreens } from "../../../support/reference-screen.js";

function renderNavigator(options) {
  const context = {};
  function Home() {
    const navigator = (context.navigator = useNavigator());
    return (
      <TitleWindow title="Home" ref={(ref) => (context.home = ref)}>
        <TextMenu>
          <For each={Array.from({ length: 50 }, (_, index) => `Row ${index}`)}>
            {(name) => (
              <MenuItem
                onSelect={() =>
                  navigator.push(() => (
                    <TitleWindow title={name}>
                      <Softkey slot="back" onPress={navigator.pop}>
                        Back
                      </Softkey>
                    </TitleWindow>
                  ))
                }
              >
                {name}
              </MenuItem>
            )}
          </For>
        </TextMenu>
      </TitleWindow>
    );
  }
  const applet = renderApplet(
    () => (
      <Navigator>
        <Home />
      </Navigator>
    ),
    options,
  );
  return { ...applet, ...context, title: () => applet.getByRole("region").getAttribute("aria-label") };
}

test.each(["clear", "soft-right"])(
  "after 40 downs and a pushed window, %s comes back to the same item and offset",
  (key) => {
    const { press, home, title, softkeys } = renderNavigator();
    press(...Array(40).fill("down"));
    const { y } = home.scroll;
    press("select");
    expect([title(), softkeys()]).toEqual(["Row 40", ["", "", "Back"]]);
    press(key);
    expect([focused(), home.scroll.y, softkeys()]).toEqual(["Row 40", y, ["", "Select", ""]]);
  },
);

test("replace swaps the top page, and the first page is never popped", () => {
  const [onExit, gone] = [vi.fn(), vi.fn()];
  const { navigator, press, title } = renderNavigator({ onExit });
  navigator.push(() => (onCleanup(gone), (<TitleWindow title="A" />)));
  navigator.replace(() => <TitleWindow title="B" />);
  expect([title(), navigator.depth, gone.mock.calls.length]).toEqual(["B", 2, 1]);
  navigator.pop();
  navigator.pop();
  expect([title(), navigator.depth]).toEqual(["Home", 1]);
  press("clear");
  expect(onExit).toHaveBeenCalledOnce();
});

test("a page's own onClose takes the place of popping", () => {
  const onClose = vi.fn();
  const { navigator, press, title } = renderNavigator();
  navigator.push(() => <TitleWindow title="Draft" onClose={onClose} />);
  press("clear");
  expect([title(), onClose.mock.calls]).toEqual(["Draft", [["escape"]]]);
});

test("misuse is named", () => {
  expect(() => renderNavigator().navigator.push(7)).toThrow("push() takes a route's name or a function");
  expect(() => renderApplet(() => void useNavigator())).toThrow("useNavigator() is outside a <Navigator>");
});

function renderDialogs() {
  const [shown, setShown] = createSignal(true);
  let dialogs;
  const Asker = () => void (dialogs = useDialogs());
  const applet = renderApplet(() => (
    <TitleWindow title="Home">
      <LocaleProvider words={{ cancel: "Nope" }}>
        <Show when={shown()}>
          <Asker />
        </Show>
      </LocaleProvider>
    </TitleWindow>
  ));
  return { ...applet, dialogs, setShown };
}

test("alert resolves when it is closed, and leaves nothing behind", async () => {
  const { dialogs, press, getByRole, queryByText } = renderDialogs();
  const closed = dialogs.alert("Done", { title: "Sync" });
  expect(getByRole("alertdialog", { name: "Sync" })).toHaveTextContent("Done");
  press("select");
  await closed;
  expect([queryByText("Done"), focused()]).toEqual([null, "Home"]);
});

test.each([
  [["select"], true],
  [["right", "select"], false],
  [["clear"], false],
])("confirm with %j resolves to %j", async (keys, expected) => {
  const { dialogs, press, getByRole } = renderDialogs();
  const answer = dialogs.confirm("Sure?");
  expect(getByRole("button", { name: "Nope" })).toBeVisible();
  press(...keys);
  expect(await answer).toBe(expected);
});

test.each([
  ["b{Enter}", "ab"],
  ["b{ArrowDown}{Enter}", "ab"],
  ["{ArrowDown}{Backspace}", undefined],
  ["{ArrowDown}{ArrowRight}{Enter}", undefined],
])("prompt with %s resolves to %j", async (keys, expected) => {
  const { dialogs, getByRole } = renderDialogs();
  const answer = dialogs.prompt("Name", { defaultValue: "a" });
  expect(getByRole("textbox", { name: "Name" })).toHaveFocus();
  await userEvent.keyboard(keys);
  expect(await answer).toBe(expected);
});

test("a question outlives the component that asked it, but not the Screen", async () => {
  const { dialogs, press, setShown, unmount, pending } = renderDialogs();
  const answer = dialogs.confirm("Sure?");
  setShown(false);
  press("select");
  expect(await answer).toBe(true);
  dialogs.prompt("Name");
  unmount();
  expect(pending()).toEqual({ timers: 0, frames: 0 });
});

test("a prompt looks as it should", () => {
  let dialogs;
  const Home = () => ((dialogs = useDialogs()), (<TitleWindow title="Notes" />));
  return expectReferenceScreens(
    "prompt",
    () => <Home />,
    () => void dialogs.prompt("New name", { title: "Rename", defaultValue: "Shopping" }),
  );
});

test("a covered page that opens a window stays covered", () => {
  const [loaded, setLoaded] = createSignal(false);
  let navigator;
  function Home() {
    navigator = useNavigator();
    return (
      <Show when={loaded()} fallback={<TitleWindow title="Loading" />}>
        <TitleWindow title="Inbox" />
      </Show>
    );
  }
  const { press } = renderApplet(() => (
    <Navigator>
      <Home />
    </Navigator>
  ));
  navigator.push(() => <TitleWindow title="Settings" />);
  setLoaded(true);
  expect(focused()).toBe("Settings");
  press("clear");
  expect(focused()).toBe("Inbox");
});
