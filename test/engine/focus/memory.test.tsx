import { batch, createSignal, For, Show } from "solid-js";
import { Button, Column, MenuItem, MessageDialog, TextMenu, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";

const focused = () => document.activeElement.textContent;

function renderList(names = ["A", "B", "C"]) {
  const [items, setItems] = createSignal(names);
  const [props, setProps] = createSignal({});
  const [opened, setOpened] = createSignal(false);
  const onClose = vi.fn();
  const applet = renderApplet(() => (
    <TitleWindow title="List" onClose={onClose}>
      <TextMenu>
        <For each={items()}>
          {(name) => (
            <MenuItem onSelect={() => setOpened(true)} {...props()[name]}>
              {name}
            </MenuItem>
          )}
        </For>
      </TextMenu>
      <Show when={opened()}>
        <MessageDialog onClose={() => setOpened(false)}>Open</MessageDialog>
      </Show>
    </TitleWindow>
  ));
  applet.press("down");
  return { ...applet, setItems, setProps, onClose };
}

test("when the focused item is deleted the next takes over, and when all are gone clear still works", () => {
  const { setItems, press, onClose, getByRole } = renderList();
  setItems(["A", "C"]);
  expect(focused()).toBe("C");
  setItems(["A"]);
  expect(focused()).toBe("A");
  setItems([]);
  expect(getByRole("region", { name: "List" })).toHaveFocus();
  press("clear");
  expect(onClose).toHaveBeenCalledWith("escape");
  setItems(["X", "Y"]);
  expect(focused()).toBe("X");
});

test.each([
  ["stays with its item through a sort", ["D", "C", "A", "B"], "B"],
  ["stays with its item when others arrive before it", ["X", "Y", "A", "B", "C", "D"], "B"],
  ["passes to the item that replaces it", ["A", "B2", "C", "D"], "B2"],
  ["passes over neighbours that go with it", ["D"], "D"],
  ["goes back when all after it go too", ["A"], "A"],
  ["stays at its place when every item is replaced", ["A2", "B2", "C2", "D2"], "B2"],
  ["passes to the next item even when the others are sorted meanwhile", ["D", "C", "A"], "C"],
])("focus %s", (_, items, expected) => {
  renderList(["A", "B", "C", "D"]).setItems(items);
  expect(focused()).toBe(expected);
});

test.each(["hidden", "disabled"])(
  "focus leaves a %s item for the next, else the previous, and does not return",
  (name) => {
    const { setProps } = renderList();
    setProps({ B: { [name]: true } });
    expect(focused()).toBe("C");
    setProps({ B: { [name]: true }, C: { [name]: true } });
    expect(focused()).toBe("A");
    setProps({});
    expect(focused()).toBe("A");
  },
);

test("focus goes upward when a container empties", () => {
  const [shown, setShown] = createSignal(true);
  renderApplet(() => [
    <Button>Before</Button>,
    <Column>
      <Show when={shown()}>
        <Button autofocus>Inner</Button>
      </Show>
    </Column>,
    <Button>After</Button>,
  ]);
  expect(focused()).toBe("Inner");
  setShown(false);
  expect(focused()).toBe("After");
});

test("closing a layer gives focus back to the row that opened it", () => {
  const { press } = renderList();
  press("down", "select");
  expect(focused()).toBe("OK");
  press("clear");
  expect(focused()).toBe("C");
});

test("a row that is deleted from behind a dialog hands focus on when the dialog closes", () => {
  const { press, setItems } = renderList(["A", "B", "C", "D"]);
  press("select");
  setItems(["A", "C", "D"]);
  setItems(["X", "A", "C", "D"]);
  press("clear");
  expect(focused()).toBe("C");
});

test("focus() is a request that holds for what the same update enables, and is ignored otherwise", () => {
  const [disabled, setDisabled] = createSignal(true);
  let ref;
  renderApplet(() => [
    <Button>First</Button>,
    <Button ref={ref} disabled={disabled()}>
      Second
    </Button>,
  ]);
  ref.focus();
  expect(focused()).toBe("First");
  batch(() => {
    ref.focus();
    setDisabled(false);
  });
  expect(focused()).toBe("Second");
});

test("focus() on a container returns to the child that it remembers", () => {
  let group;
  const { press } = renderApplet(() => [
    <Column ref={group}>
      <Button>A</Button>
      <Button>B</Button>
    </Column>,
    <Button>C</Button>,
  ]);
  press("down", "down");
  group.focus();
  expect(focused()).toBe("B");
});

test("the first autofocus wins, and one that appears later takes focus then", () => {
  const [hidden, setHidden] = createSignal(true);
  renderApplet(() => [
    <Button>A</Button>,
    <Button autofocus>B</Button>,
    <Button autofocus>C</Button>,
    <Button autofocus hidden={hidden()}>
      D
    </Button>,
  ]);
  expect(focused()).toBe("B");
  setHidden(false);
  expect(focused()).toBe("D");
});
