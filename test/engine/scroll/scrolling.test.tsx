import { createSignal, For, Show } from "solid-js";
import {
  arabic,
  Button,
  Column,
  Label,
  Responder,
  Row,
  Softkey,
  TabPane,
  Tabs,
  TitleWindow,
  VirtualRows,
} from "solid-responder";
import { expect, test, vi } from "vitest";
import { rectWithin } from "../../../src/engine/tree/regions.js";
import { descendants, focusedText, range, times } from "../../components/lists/rows.js";
import { renderRigged } from "../../support/rigged.js";

const buttons = (count, name) => (
  <For each={range(count)}>{(index) => <Button>{`${name}${index}`}</Button>}</For>
);
const focusRect = ({ application }) => rectWithin(application.tree.focusTarget);

test.each(["grows", "shrinks", "appears", "goes"])(
  "what is being read stays put when something above %s",
  (change) => {
    const [changed, setChanged] = createSignal(false);
    const height = () => (changed() ? { grows: 150, shrinks: 10 }[change] : undefined) ?? 50;
    const applet = renderRigged(() => (
      <TitleWindow title="Feed">
        <Column>
          <Show when={change === "appears" ? changed() : change !== "goes" || !changed()}>
            <Responder height={height()} />
          </Show>
          {buttons(20, "B")}
        </Column>
      </TitleWindow>
    ));
    applet.press(...times(19, "down"), "up", "up", "up");
    const before = focusRect(applet);
    setChanged(true);
    expect(focusRect(applet)).toEqual(before);
    expect(applet.pixels().equals(applet.freshPixels())).toBe(true);
  },
);

test.each([undefined, arabic])("a row that scrolls keeps its place too", (locale) => {
  const [width, setWidth] = createSignal(20);
  const applet = renderRigged(
    () => (
      <Row scroll>
        <Responder width={width()} />
        {buttons(20, "B")}
      </Row>
    ),
    { locale },
  );
  applet.press(...times(10, locale ? "left" : "right"), locale ? "right" : "left");
  const before = focusRect(applet);
  setWidth(60);
  expect(focusRect(applet)).toEqual(before);
});

test.each([
  [2, 3],
  [2, 20],
  [10, 20],
])("right stops at the end of a row of %d above one of %d", (upper, lower) => {
  const applet = renderRigged(() => (
    <TitleWindow title="Shelves">
      <Row scroll>{buttons(upper, "A")}</Row>
      <Row scroll>{buttons(lower, "B")}</Row>
    </TitleWindow>
  ));
  applet.press(...times(30, "right"));
  expect(focusedText()).toBe(`A${upper - 1}`);
});

test("select shows a control that is out of view, and only then acts on it", () => {
  const onSelect = vi.fn();
  const applet = renderRigged(() => (
    <TitleWindow title="Terms">
      <Label height={900}>Read this</Label>
      <Button onPress={onSelect}>Accept</Button>
    </TitleWindow>
  ));
  applet.press("select");
  expect(onSelect).not.toHaveBeenCalled();
  expect(focusRect(applet).y).toBeLessThan(290);
  applet.press("select");
  expect(onSelect).toHaveBeenCalledOnce();
});

test("a centre softkey with an action of its own acts wherever focus is", () => {
  const onPress = vi.fn();
  renderRigged(() => (
    <TitleWindow title="Terms">
      <Label height={900}>Read this</Label>
      <Button>Accept</Button>
      <Softkey slot="center" onPress={onPress} children="Done" />
    </TitleWindow>
  )).press("select");
  expect(onPress).toHaveBeenCalledOnce();
});

test("a strip of tabs shows on which side there are more", () => {
  const [labels, setLabels] = createSignal(["Messages", "Contacts", "Calendar", "Settings"]);
  const applet = renderRigged(() => (
    <TitleWindow title="Tabs">
      <Tabs>
        <For each={labels()}>{(label) => <TabPane label={label} />}</For>
      </Tabs>
    </TitleWindow>
  ));
  const signs = () =>
    descendants(applet.application.tree.root)
      .filter((each) => each.component === "Icon" && !each.isPart)
      .map((each) => each.visible);
  expect(signs()).toEqual([false, true]);
  applet.press("right", "right", "right");
  expect(signs()).toEqual([true, false]);
  setLabels(["A", "B"]);
  expect(signs()).toEqual([]);
});

test("VirtualRows of text scroll by the arrows, and keep their place when items come before", () => {
  const [first, setFirst] = createSignal(0);
  const source = () =>
    ((from) => ({ count: 1_000_000, itemAt: (index) => index + from, keyAt: (index) => index + from }))(
      first(),
    );
  const applet = renderRigged(() => (
    <Responder scroll grow role="log">
      <VirtualRows source={source()}>{(item) => <Label height={32}>{`${item()},`}</Label>}</VirtualRows>
    </Responder>
  ));
  applet.press("down");
  expect(applet.getByRole("log").textContent).toBe("4,5,6,7,8,9,10,11,12,13,");
  setFirst(-50);
  expect(applet.getByRole("log").textContent).toBe("4,5,6,7,8,9,10,11,12,13,");
});

test("a virtual row may be a Show, or a component that hot reloading has wrapped, and follows it", () => {
  const [isOpen, setOpen] = createSignal(false);
  const source = { count: 3, itemAt: (index) => index, keyAt: (index) => index };
  const applet = renderRigged(() => (
    <Responder scroll grow role="log">
      <VirtualRows source={source} current={{ index: 1, moved: true }}>
        {(item) => (
          <Show when={isOpen() && item() === 1} fallback={<Button>{item()}</Button>}>
            <Button>Open</Button>
          </Show>
        )}
      </VirtualRows>
    </Responder>
  ));
  expect(applet.getByRole("log").textContent).toBe("012");
  setOpen(true);
  expect(applet.getByRole("log").textContent).toBe("0Open2");
  expect(applet.getByRole("button", { name: "Open" })).toHaveFocus();
  expect(applet.pixels().equals(applet.freshPixels())).toBe(true);
});
