import { createSignal, For, Show } from "solid-js";
import {
  FrameMenu,
  MenuItem,
  PlainMenu,
  Softkey,
  Submenu,
  TextMenu,
  TitleMenu,
  TitleWindow,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import { focused, walk } from "../../support/focus.js";
import { expectReferenceScreens } from "../../support/reference-screen.js";

function createApplet(Popup, log = []) {
  return () => {
    const [open, setOpen] = createSignal(false);
    const Item = (props) => <MenuItem {...props} onSelect={() => log.push(props.children)} />;
    return (
      <TitleWindow title="Mail">
        <TextMenu label="Rows">
          <For each={["R1", "R2", "R3"]}>
            {(name) => <MenuItem onSelect={() => setOpen(true)}>{name}</MenuItem>}
          </For>
        </TextMenu>
        <Softkey slot="left" onPress={() => log.push("behind")}>
          New
        </Softkey>
        <Show when={open()}>
          <Popup title="Options" onClose={(reason) => (log.push(reason), setOpen(false))}>
            <Item>Reply</Item>
            <Item accessKey="2">Forward</Item>
            <Submenu label="Move">
              <Item>Archive</Item>
              <Submenu label="More">
                <Item>Bin</Item>
              </Submenu>
            </Submenu>
          </Popup>
        </Show>
      </TitleWindow>
    );
  };
}

function renderOpen(Popup = TitleMenu, options) {
  const log = [];
  const applet = renderApplet(createApplet(Popup, log), options);
  applet.press("down", "down", "select");
  return { ...applet, log };
}

test.each(Object.entries({ PlainMenu, FrameMenu, TitleMenu }))(
  "%s takes the keys and softkeys, and gives focus back on clear",
  async (name, Popup) => {
    const { press, log, softkeys, getByRole } = renderOpen(Popup);
    expect(getByRole("menu", { name: "Options" })).toBeVisible();
    expect(softkeys()).toEqual(["", "Select", "Cancel"]);
    expect(walk(press, "soft-left up down clear")).toBe("Reply Move Reply R3");
    expect(log).toEqual(["escape"]);
    await expectReferenceScreens(name, createApplet(Popup), (applet) => applet.press("select"));
  },
);

test.each([
  ["select", "Reply"],
  ["2", "Forward"],
])("choosing with %s calls onSelect, then onClose", (key, item) => {
  const { press, log } = renderOpen();
  press(key);
  expect([log, focused()]).toEqual([[item, "select"], "R3"]);
});

test("select or right opens a submenu, and clear or left leaves one level", () => {
  const { press, log, getByRole } = renderOpen();
  expect(getByRole("menuitem", { name: "Move", expanded: false })).toHaveAttribute("aria-haspopup", "menu");
  expect(walk(press, "up select down right left clear")).toBe("Move Archive More Bin More Move");
  expect(log).toEqual([]);
});

test("in Arabic, left opens a submenu and right leaves it", () => {
  expect(walk(renderOpen(TitleMenu, { locale: "ar" }).press, "up right left right")).toBe(
    "Move Move Archive Move",
  );
});

test("a choice in a submenu closes every menu above the window", () => {
  const { press, log } = renderOpen();
  press("up", "right", "down", "right", "select");
  expect([log, focused()]).toEqual([["Bin", "select"], "R3"]);
});

test("a long pop-up menu stays on the screen and scrolls", () => {
  let menu;
  const { press } = renderApplet(() => (
    <TitleMenu title="Many" ref={menu}>
      <For each={[..."ABCDEFGHIJKLMNOP"]}>{(name) => <MenuItem>{name}</MenuItem>}</For>
    </TitleMenu>
  ));
  expect(walk(press, "up")).toBe("P");
  expect(menu.bounds.y).toBeGreaterThanOrEqual(0);
  expect(menu.scroll.y).toBe(menu.scroll.extentHeight - menu.scroll.viewportHeight);
});

test("a TextMenu and a Submenu look as they should", async () => {
  const applet = () => (
    <TitleWindow title="Settings">
      <TextMenu>
        <Submenu label="Sort by" accessKey="1">
          <MenuItem checked>Date</MenuItem>
          <MenuItem checked={false}>Name</MenuItem>
        </Submenu>
        <MenuItem accessKey="2" icon="M4 4h16v16H4z" hint="12">
          Inbox
        </MenuItem>
        <MenuItem accessKey="3" checked>
          Sound, and more than fits here
        </MenuItem>
        <MenuItem accessKey="4" disabled>
          Bin
        </MenuItem>
      </TextMenu>
    </TitleWindow>
  );
  await expectReferenceScreens("TextMenu", applet);
  await expectReferenceScreens("Submenu", applet, ({ press }) => press("1"));
});
