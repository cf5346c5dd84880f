import userEvent from "@testing-library/user-event";
import { createSignal, For, Show } from "solid-js";
import {
  Button,
  Calendar,
  Editbox,
  GridMenu,
  Slider,
  Label,
  MenuItem,
  PlainPane,
  Row,
  TabPane,
  Tabs,
  TextMenu,
  TitleWindow,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { focused, walk } from "../../support/focus.js";
import { expectReferenceScreens } from "../../support/reference-screen.js";

const createApplet = (props, listRef) => () => (
  <TitleWindow title="Tabs">
    <Tabs {...props}>
      <TabPane label="List" ref={listRef}>
        <TextMenu>
          <For each={[..."ABCDEFGHIJ"]}>{(name) => <MenuItem>{name}</MenuItem>}</For>
        </TextMenu>
      </TabPane>
      <TabPane label="Off" disabled />
      <TabPane label="Buttons" value="b">
        <Row>
          <Button>One</Button>
          <Button>Two</Button>
        </Row>
      </TabPane>
      <TabPane label="Just some text">
        <Label>Nothing to focus</Label>
      </TabPane>
    </Tabs>
  </TitleWindow>
);
const chosen = ({ getByRole }) => getByRole("tab", { selected: true }).textContent;

test("left and right switch, after the controls that lie that way, and skip a disabled tab", () => {
  const onChange = vi.fn();
  const applet = renderApplet(createApplet({ onChange }));
  expect(walk(applet.press, "right right right right left left")).toBe(
    "One Two Just some text A Just some text Two",
  );
  expect(onChange.mock.calls.flat()).toEqual(["b", "Just some text", "List", "Just some text", "b"]);
  expect(applet.getByRole("tabpanel", { name: "Buttons" })).toBeVisible();
});

test("each pane keeps its focus and scroll", () => {
  let list;
  const { press } = renderApplet(createApplet({}, (ref) => (list = ref)));
  press(...Array(8).fill("down"));
  const { y } = list.scroll;
  press("right", "left");
  expect(y).toBeGreaterThan(0);
  expect([focused(), list.scroll.y]).toEqual(["I", y]);
});

test("controlled tabs change only when their value does, and an unknown value shows the first", () => {
  const [value, setValue] = createSignal("b");
  const onChange = vi.fn();
  const applet = renderApplet(
    createApplet({
      get value() {
        return value();
      },
      onChange,
    }),
  );
  applet.press("left");
  expect([chosen(applet), onChange.mock.calls]).toEqual(["Buttons", [["List"]]]);
  setValue("none");
  expect([chosen(applet), focused()]).toEqual(["List", "A"]);
});

test("a click on a tab chooses it", async () => {
  const applet = renderApplet(createApplet({ defaultValue: "b" }));
  await userEvent.click(applet.getByRole("tab", { name: "Off" }));
  expect(chosen(applet)).toBe("Buttons");
  await userEvent.click(applet.getByRole("tab", { name: "List" }));
  expect([chosen(applet), focused()]).toEqual(["List", "A"]);
});

test("in Arabic, left leads to the next tab", () => {
  const applet = renderApplet(createApplet(), { locale: "ar" });
  applet.press("left");
  expect(chosen(applet)).toBe("Buttons");
});

test("right in an empty field goes to the next tab", async () => {
  const applet = renderApplet(() => (
    <Tabs>
      <TabPane label="Form">
        <Editbox label="Name" />
      </TabPane>
      <TabPane label="Next" />
    </Tabs>
  ));
  expect(applet.getByRole("textbox")).toHaveFocus();
  await userEvent.keyboard("{ArrowRight}");
  expect(chosen(applet)).toBe("Next");
});

test("tabs follow the order of their JSX as panes come and go", () => {
  const [shown, setShown] = createSignal(false);
  const applet = renderApplet(() => (
    <Tabs>
      <TabPane label="A" />
      <Show when={shown()}>
        <TabPane label="B" />
      </Show>
      <TabPane label="C" />
    </Tabs>
  ));
  setShown(true);
  applet.press("right");
  expect([applet.getByRole("tablist").textContent, chosen(applet)]).toEqual(["ABC", "B"]);
  setShown(false);
  expect(focused()).toBe("A");
});

test("no panes is an empty screen, and misplaced or twin panes are refused", () => {
  const { press, queryByRole } = renderApplet(() => <Tabs />);
  press("right");
  expect(queryByRole("tab")).toBeNull();
  expect(() => renderApplet(() => <TabPane label="A" />)).toThrow("<TabPane> is outside <Tabs>");
  expect(() =>
    renderApplet(() => (
      <Tabs>
        <TabPane label="A" />
        <TabPane label="A" />
      </Tabs>
    )),
  ).toThrow('<Tabs> has two TabPanes with the value "A"');
});

const paneApplet = (ref) => () => (
  <TitleWindow title="Terms">
    <PlainPane grow label="Text" ref={ref}>
      {"Some words to read. ".repeat(20)}
    </PlainPane>
    <Button>Accept</Button>
  </TitleWindow>
);

test("a PlainPane of text is read to its end before focus leaves it", () => {
  let pane;
  const { press, getByRole } = renderApplet(paneApplet((ref) => (pane = ref)));
  expect(getByRole("group", { name: "Text" })).toHaveFocus();
  for (let tries = 0; tries < 20 && pane.focused; tries++) press("down");
  expect([focused(), pane.scroll.y]).toEqual([
    "Accept",
    pane.scroll.extentHeight - pane.scroll.viewportHeight,
  ]);
});

test("they look as they should, and the strip scrolls to the chosen tab", async () => {
  await expectReferenceScreens("Tabs", createApplet());
  await expectReferenceScreens("Tabs-last", createApplet(), ({ press }) => press("left"));
  await expectReferenceScreens("Tabs-focused", createApplet(), ({ press }) => press("up"));
  await expectReferenceScreens("PlainPane", paneApplet());
});

test.each([
  ["sliders", () => <Slider label="Volume" />, "up"],
  [
    "a grid",
    () => (
      <GridMenu>
        <MenuItem>One</MenuItem>
        <MenuItem>Two</MenuItem>
      </GridMenu>
    ),
    "up",
  ],
  ["a calendar", () => <Calendar />, "2"],
])("a pane of %s, which keep left and right, is left through the tabs", (_, content, wayUp) => {
  const applet = renderApplet(() => (
    <TitleWindow>
      <Tabs>
        <TabPane label="A">
          <Button>In A</Button>
        </TabPane>
        <TabPane label="B">{content()}</TabPane>
      </Tabs>
    </TitleWindow>
  ));
  applet.press("right", wayUp);
  expect(applet.getByRole("tab", { name: "B" })).toHaveFocus();
  expect(walk(applet.press, "left down")).toBe("A In A");
});

test("a tab stays chosen when its label is translated", () => {
  const [labels, setLabels] = createSignal(["One", "Two"]);
  const applet = renderApplet(() => (
    <Tabs>
      <TabPane label={labels()[0]} />
      <TabPane label={labels()[1]} />
    </Tabs>
  ));
  applet.press("right");
  setLabels(["Eins", "Zwei"]);
  expect(chosen(applet)).toBe("Zwei");
  applet.press("right");
  expect(chosen(applet)).toBe("Eins");
});
