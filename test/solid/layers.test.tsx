import { createSignal, For, Show } from "solid-js";
import { Button, Column, Layer, MenuItem, MessageDialog, PlainWindow, TextMenu } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";

const front = ({ queryByRole }) => queryByRole("region")?.getAttribute("aria-label");

test("the layer shown last is in front, and toFront and toBack reorder", () => {
  const [hidden, setHidden] = createSignal(true);
  let a, b;
  const applet = renderApplet(() => [
    <PlainWindow title="Late" hidden={hidden()} />,
    <PlainWindow title="A" ref={a} />,
    <PlainWindow title="B" ref={b} />,
  ]);
  expect(front(applet)).toBe("B");
  a.toFront();
  expect(front(applet)).toBe("A");
  setHidden(false);
  expect(front(applet)).toBe("Late");
  setHidden(true);
  a.toBack();
  expect([front(applet), a.focused, b.focused]).toEqual(["B", false, true]);
});

test("a nested layer stays above its owner, even if made first or sent back", () => {
  let outer, inner;
  const applet = renderApplet(() => {
    const early = <PlainWindow title="Inner" ref={inner} />;
    return (
      <PlainWindow title="Outer" ref={outer}>
        {early}
      </PlainWindow>
    );
  });
  expect(front(applet)).toBe("Inner");
  outer.toFront();
  inner.toBack();
  expect(front(applet)).toBe("Inner");
});

test("a layer inherits hidden from its JSX parent, but not disabled, colour or handlers", () => {
  const [hidden, setHidden] = createSignal(false);
  const [onKey, onPress] = [vi.fn(), vi.fn()];
  const applet = renderApplet(() => (
    <Column hidden={hidden()} disabled onKey={onKey}>
      <PlainWindow title="W">
        <Button onPress={onPress}>OK</Button>
      </PlainWindow>
    </Column>
  ));
  applet.press("select", "5");
  expect([onPress.mock.calls.length, onKey.mock.calls.length]).toEqual([1, 0]);
  setHidden(true);
  expect(front(applet)).toBeUndefined();
});

test("reordering the rows that own layers does not reorder the layers", () => {
  const [names, setNames] = createSignal(["A", "B", "C", "D"]);
  const applet = renderApplet(() => (
    <For each={names()}>
      {(name) => (
        <Column>
          <PlainWindow title={name} />
        </Column>
      )}
    </For>
  ));
  for (const order of ["DCBA", "BDAC", "CABD", "DABC"]) {
    setNames([...order]);
    expect(front(applet)).toBe("D");
  }
});

test("while a dialog is open, keys change nothing behind it", () => {
  const [open, setOpen] = createSignal(false);
  const behind = vi.fn();
  const { press, pixels, queryByRole } = renderApplet(() => (
    <PlainWindow onKey={behind} onKeyCapture={behind}>
      <TextMenu>
        <MenuItem>A</MenuItem>
        <MenuItem accessKey="5" onSelect={behind}>
          B
        </MenuItem>
      </TextMenu>
      <Show when={open()}>
        <MessageDialog>Wait</MessageDialog>
      </Show>
    </PlainWindow>
  ));
  const before = pixels();
  setOpen(true);
  press(...Array(10).fill("down"), "5");
  expect(queryByRole("menu")).toBeNull();
  setOpen(false);
  expect(behind).not.toHaveBeenCalled();
  expect(pixels().equals(before)).toBe(true);
});

test("with a menu over a page and a picture over the menu, clear closes one at a time", () => {
  const [depth, setDepth] = createSignal(2);
  const applet = renderApplet(() => (
    <PlainWindow title="Page">
      <Show when={depth() > 0}>
        <PlainWindow title="Menu" y={100} onClose={() => setDepth(0)}>
          <Show when={depth() > 1}>
            <PlainWindow title="Picture" fullscreen onClose={() => setDepth(1)} />
          </Show>
        </PlainWindow>
      </Show>
    </PlainWindow>
  ));
  const seen = [front(applet)];
  for (const key of ["clear", "clear"]) seen.push((applet.press(key), front(applet)));
  expect(seen).toEqual(["Picture", "Menu", "Page"]);
});

test("a passive layer floats above later ones, and takes no keys or focus", () => {
  const { getByRole, colorAt } = renderApplet(() => [
    <Layer passive role="status" anchor="start" height={20} background="#00ff00" />,
    <PlainWindow>
      <Button>OK</Button>
    </PlainWindow>,
  ]);
  expect(getByRole("button", { name: "OK" })).toHaveFocus();
  expect(getByRole("status")).toBeVisible();
  expect(colorAt(100, 15)).toBe("#00ff00");
});
