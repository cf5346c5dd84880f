import { createSignal, For, Show } from "solid-js";
import { Button, Column, Icon, Label, Link, MessageDialog, Responder, TitleWindow } from "solid-responder";
import { explore } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { expectReferenceScreens } from "../../support/reference-screen.js";
import { renderRigged } from "../../support/rigged.js";

const TRIANGLE = "M2 22h20L12 2z";
const inWindow = (content, options?) =>
  renderRigged(() => <TitleWindow title="Page">{content()}</TitleWindow>, options);
const focusedText = () => document.activeElement.textContent;

test("an Icon stands in its line, between the words around it", () => {
  let label, icon;
  const { text, getByRole } = inWindow(() => (
    <Label ref={label}>
      Sent <Icon ref={icon} icon={TRIANGLE} label="read" /> at ten
    </Label>
  ));
  expect(label.bounds.height).toBe(22);
  expect(icon.bounds).toMatchObject({ y: 0, width: 20, height: 20 });
  expect(text()).toContain("Sent ▫ at ten");
  const nodes = [...getByRole("img", { name: "read" }).parentNode.childNodes];
  expect(nodes.map((node) => node.nodeValue)).toEqual(["Sent ", null, " at ten"]);
});

test("a box that is higher than the text makes only its own line higher, and may change size", () => {
  const [size, setSize] = createSignal(50);
  let label, box;
  inWindow(() => (
    <Label ref={label}>
      {"one\ntwo "}
      <Link>
        <Responder inline ref={box} width={size()} height={size()} />
      </Link>
      {"\nthree"}
    </Label>
  ));
  expect(label.bounds.height).toBe(22 + 50 + 22);
  expect(box.screenBounds.y - label.screenBounds.y).toBe(22);
  setSize(10);
  expect(label.bounds.height).toBe(3 * 22);
  expect(box.bounds).toMatchObject({ width: 10, height: 10 });
});

test("in right-to-left text a box has its place by the order of reading", () => {
  let first, second;
  inWindow(() => (
    <Label>
      שלום <Icon ref={first} icon={TRIANGLE} /> עולם <Icon ref={second} icon={TRIANGLE} />
    </Label>
  ));
  expect(first.bounds.x).toBeGreaterThan(second.bounds.x + 20);
});

const Terms = (props) => (
  <TitleWindow title="Terms">
    <Button>Above</Button>
    <Label>
      Read <Link onPress={props.onPress}>one</Link>,{" "}
      <Link>the second link, which wraps onto the next line</Link> and <Link disabled>not this</Link>{" "}
      <Link>three</Link>.
    </Label>
    <Button>Below</Button>
  </TitleWindow>
);

test("the arrows go through a text's links in the order of reading, and select presses one", () => {
  const onPress = vi.fn();
  const { press, getByRole, text } = renderRigged(() => <Terms onPress={onPress} />);
  const stops = (key, count) => Array.from({ length: count }, () => (press(key), focusedText().slice(0, 5)));
  expect(stops("down", 4)).toEqual(["one", "the s", "three", "Below"]);
  expect(stops("up", 4)).toEqual(["three", "the s", "one", "Above"]);
  press("down");
  expect([...stops("right", 3), ...stops("left", 3)]).toEqual([
    "the s",
    "three",
    "three",
    "the s",
    "one",
    "one",
  ]);
  expect(getByRole("link", { name: "one" })).toHaveFocus();
  expect(text()).toContain("Read ▸one,");
  press("select");
  expect(onPress).toHaveBeenCalledOnce();
});

test("explore reaches every link", async () => {
  expect((await explore(() => <Terms />)).problems).toEqual([]);
});

test("a window scrolls to each link of a long text", () => {
  const { press, text } = inWindow(() => (
    <Label>
      <For each={[1, 2, 3]}>{(number) => [<Link>link{number}</Link>, " and many words".repeat(30), " "]}</For>
    </Label>
  ));
  const seen = new Set();
  for (let step = 0; step < 20; step++, press("down")) seen.add(/▸link\d/.exec(text())?.[0]);
  expect([...seen].filter(Boolean)).toEqual(["▸link1", "▸link2", "▸link3"]);
});

test("a link keeps focus while the text around it changes, and hands it on when it goes", () => {
  const [count, setCount] = createSignal(1);
  const { press, queryByRole } = inWindow(() => (
    <Label>
      <Link>first</Link> {count()}{" "}
      <Label bold>
        <Show when={count() < 4}>
          <Link>second {count()}</Link>
        </Show>
      </Label>
      <Show when={count() === 3}>
        <Column>A box, which moves the text into a paragraph</Column>
      </Show>
    </Label>
  ));
  press("down");
  for (const next of [2, 3]) {
    setCount(next);
    expect(focusedText()).toBe(`second ${next}`);
  }
  setCount(4);
  expect(queryByRole("link", { name: /second/ })).toBeNull();
  expect(focusedText()).toBe("first");
});

test("a link that an ellipsis has cut off takes no focus", () => {
  const { getByRole } = inWindow(() => [
    <Label lines={1}>
      A sentence that fills the line before its <Link>link</Link>
    </Label>,
    <Button>Below</Button>,
  ]);
  expect(getByRole("button", { name: "Below" })).toHaveFocus();
});

test("a link in a dialog's message can be reached", () => {
  const { press, getByRole } = renderRigged(() => (
    <MessageDialog>
      See <Link>details</Link>
    </MessageDialog>
  ));
  const names = ["up", "down"].map((key) => (press(key), focusedText()));
  expect(names).toEqual(["details", "OK"]);
  expect(getByRole("link")).toBeVisible();
});

test("links, icons, backgrounds and a strike-through look as they should", () =>
  expectReferenceScreens("inline", () => (
    <TitleWindow title="Offer">
      <Label>
        Sent <Icon icon={TRIANGLE} /> at ten. Read{" "}
        <Link>
          the terms of this <Label bold>whole</Label> service
        </Link>
        .
      </Label>
      <Label>
        Was <Label strikethrough>$30</Label>, now{" "}
        <Label background="success" color="background" radius={3}>
          only $20 for a <Label italic>limited</Label> time
        </Label>
      </Label>
      <Link>A link alone</Link>
    </TitleWindow>
  )));
