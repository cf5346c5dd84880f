import { createSignal, For } from "solid-js";
import { GridMenu, MenuItem, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { focused, walk } from "../../support/focus.js";
import { expectReferenceScreens } from "../../support/reference-screen.js";

function renderGrid(initial, options, gridProps) {
  const [names, setNames] = createSignal([...initial]);
  const [hidden, setHidden] = createSignal();
  const onSelect = vi.fn();
  const applet = renderApplet(
    () => (
      <TitleWindow>
        <GridMenu label="Apps" {...gridProps}>
          <For each={names()}>
            {(name) => (
              <MenuItem hidden={hidden() === name} disabled={name === "x"} onSelect={() => onSelect(name)}>
                {name}
              </MenuItem>
            )}
          </For>
        </GridMenu>
      </TitleWindow>
    ),
    options,
  );
  return { ...applet, setNames, setHidden, onSelect };
}

test("all four arrows move, and wrap around", () => {
  const { press } = renderGrid("ABCDEFGH");
  expect(walk(press, "right down down down up left left right right right")).toBe("B E H B H G F G H A");
});

test("in Arabic the grid begins at the right", () => {
  expect(walk(renderGrid("ABCDEF", { locale: "ar" }).press, "left down right")).toBe("B E D");
});

test("the keypad's keys choose cells in order, except disabled ones", () => {
  const { press, onSelect, getByRole } = renderGrid("AxCDEFGHIJKL");
  press("2", "5", "0");
  expect(onSelect.mock.calls).toEqual([["E"], ["K"]]);
  expect(getByRole("menuitem", { name: "K" })).toHaveFocus();
});

test("cells close up when one goes or hides, and focus stays with its item", () => {
  const { press, setNames, setHidden, onSelect } = renderGrid("ABCDEF");
  press("down");
  setNames([..."BCDEF"]);
  setHidden("B");
  expect(focused()).toBe("D");
  press("1");
  expect([onSelect.mock.calls, walk(press, "down")]).toEqual([[["C"]], "F"]);
});

test("an empty grid takes keys calmly, and a wrong number of columns is refused", () => {
  const { press, getByRole } = renderGrid("");
  press("down", "right", "1");
  expect(getByRole("menu", { name: "Apps" })).toBeEmptyDOMElement();
  expect(() => renderGrid("A", {}, { columns: 0 })).toThrow("<GridMenu> got columns={0}");
});

test("it looks as it should", () =>
  expectReferenceScreens("GridMenu", () => (
    <TitleWindow title="Apps">
      <GridMenu>
        <For each={["Mail", "Camera", "Music", "Radio", "Long name here"]}>
          {(name) => <MenuItem icon="M12 2l10 19H2z">{name}</MenuItem>}
        </For>
      </GridMenu>
    </TitleWindow>
  )));
