import { createSignal, For } from "solid-js";
import { Button, MenuItem, TextMenu, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { walk } from "../../support/focus.js";

const Items = (props) => (
  <For each={[...props.names]}>{(name) => <MenuItem disabled={name === "-"}>{name}</MenuItem>}</For>
);

test("up and down wrap around and skip disabled items", () => {
  const { press } = renderApplet(() => (
    <TitleWindow>
      <TextMenu>
        <Items names="-A-BC-" />
      </TextMenu>
    </TitleWindow>
  ));
  expect(walk(press, "down down down up up")).toBe("B C A C B");
});

test("a long menu wraps too, and scrolls there", () => {
  let ref;
  const { press } = renderApplet(() => (
    <TitleWindow ref={ref}>
      <TextMenu>
        <Items names="ABCDEFGHIJKL" />
      </TextMenu>
    </TitleWindow>
  ));
  expect([walk(press, "up"), ref.scroll.y]).toEqual(["L", 5 * 34]);
  expect([walk(press, "down"), ref.scroll.y]).toEqual(["A", 0]);
});

test("a control below the menu is reached in place of wrapping", () => {
  const { press } = renderApplet(() => (
    <TitleWindow>
      <TextMenu>
        <Items names="AB" />
      </TextMenu>
      <Button>Z</Button>
    </TitleWindow>
  ));
  expect(walk(press, "down down up up up")).toBe("B Z B A B");
});

test("a paged menu turns a whole page", () => {
  let menu;
  const { press } = renderApplet(() => (
    <TitleWindow>
      <TextMenu paged ref={menu}>
        <Items names="ABCDEFGHIJKLMNOPQRSTU" />
      </TextMenu>
    </TitleWindow>
  ));
  press(...Array(6).fill("down"));
  expect(menu.scroll.y).toBe(0);
  expect([walk(press, "down"), menu.scroll.y]).toEqual(["H", 7 * 34]);
  expect([walk(press, "up"), menu.scroll.y]).toEqual(["G", 0]);
});

test("an access key chooses its item at once, unless that is disabled", () => {
  const [disabled, setDisabled] = createSignal(true);
  const onSelect = vi.fn();
  const { press, getByRole } = renderApplet(() => (
    <TextMenu>
      <MenuItem>A</MenuItem>
      <MenuItem accessKey="2" disabled={disabled()} onSelect={onSelect}>
        B
      </MenuItem>
    </TextMenu>
  ));
  press("2");
  expect(onSelect).not.toHaveBeenCalled();
  setDisabled(false);
  press("2");
  expect(onSelect).toHaveBeenCalledOnce();
  expect(getByRole("menuitem", { name: "B" })).toHaveFocus();
});

test("the text names an item, the hint describes it, and a check mark is a state", () => {
  const { getByRole } = renderApplet(() => (
    <TextMenu label="Settings">
      <MenuItem icon="M0 0h9v9z" hint="3 new">
        Inbox
      </MenuItem>
      <MenuItem checked>Sound</MenuItem>
    </TextMenu>
  ));
  expect(getByRole("menuitem", { name: "Inbox" })).toHaveAccessibleDescription("3 new");
  expect(getByRole("menuitemcheckbox", { name: "Sound" })).toBeChecked();
  expect(getByRole("menu", { name: "Settings" })).toBeVisible();
});

test("the focused item's long text slides after a pause, comes to rest, and stops when focus leaves", () => {
  const { press, pixels, advance, pending } = renderApplet(() => (
    <TextMenu>
      <MenuItem>This item has far too much text for one line</MenuItem>
      <MenuItem>Short</MenuItem>
    </TextMenu>
  ));
  const resting = pixels();
  const restsAfter = (time) => (advance(time), pixels().equals(resting));
  expect([restsAfter(900), restsAfter(600), restsAfter(60_000)]).toEqual([true, false, true]);
  expect(pending().timers).toBe(0);
  press("down", "up");
  expect(restsAfter(1500)).toBe(false);
  press("down");
  expect(pending().timers).toBe(0);
});

test("an item keeps its text and focus as a hint and a check mark come and go", () => {
  const [hint, setHint] = createSignal();
  const [checked, setChecked] = createSignal(false);
  const { getByRole, pixels } = renderApplet(() => (
    <TextMenu label="Mail">
      <MenuItem hint={hint()} checked={checked()}>
        Inbox
      </MenuItem>
    </TextMenu>
  ));
  const item = () => getByRole("menuitemcheckbox", { name: "Inbox" });
  const bare = pixels();
  setHint("3");
  expect(item()).toHaveTextContent("Inbox3");
  setChecked(true);
  setHint();
  expect(item()).toHaveTextContent(/^Inbox$/);
  expect(pixels().equals(bare)).toBe(false);
  setChecked(false);
  expect(item()).toHaveFocus();
  expect(pixels().equals(bare)).toBe(true);
});
