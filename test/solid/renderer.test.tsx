import {
  createContext,
  createResource,
  createSignal,
  For,
  Index,
  Match,
  Show,
  Suspense,
  Switch,
  useContext,
} from "solid-js";
import { Dynamic } from "solid-js/web";
import { createStore } from "solid-js/store";
import {
  Application,
  Button,
  Column,
  Label,
  PlainWindow,
  Responder,
  Row,
  useResponder,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";

const texts = (element) => [...element.children].map((child) => child.textContent);

test("For, Index, Switch and Dynamic keep their children in order among siblings", () => {
  const [items, setItems] = createSignal([1, 2, 3]);
  const { getByRole } = renderApplet(() => (
    <Column role="list">
      <For each={items()}>{(item) => <Label>f{item}</Label>}</For>
      <Switch>
        <Match when={items().length === 3}>
          <Label>three</Label>
        </Match>
      </Switch>
      <Index each={items()}>
        {(item) => <Dynamic component={item() % 2 ? Label : Button}>i{item()}</Dynamic>}
      </Index>
    </Column>
  ));
  expect(texts(getByRole("list"))).toEqual(["f1", "f2", "f3", "three", "i1", "i2", "i3"]);
  setItems([3, 4, 2, 1]);
  expect(texts(getByRole("list"))).toEqual(["f3", "f4", "f2", "f1", "i3", "i4", "i2", "i1"]);
});

test("a false Show takes no gap", () => {
  let ref;
  renderApplet(() => (
    <Column gap={10}>
      <Show when={false}>never</Show>
      {""}
      <Responder ref={ref} />
    </Column>
  ));
  expect(ref.bounds.y).toBe(0);
});

test("bare text in a container looks as a Label does, and follows its signals", () => {
  const [count, setCount] = createSignal(0);
  const bare = renderApplet(() => (
    <Column color="#a00">
      Count: {count()}
      <Button>Go</Button>
      {count() > 0 && "More"}
    </Column>
  ));
  const labelled = renderApplet(() => (
    <Column color="#a00">
      <Label>Count: {count()}</Label>
      <Button>Go</Button>
      <Show when={count()}>
        <Label>More</Label>
      </Show>
    </Column>
  ));
  for (const next of [0, 12, 0]) {
    setCount(next);
    expect(bare.getByText(`Count: ${next}`)).toBeVisible();
    expect(bare.pixels().equals(labelled.pixels())).toBe(true);
  }
});

test("a Label that gains another responder as a child keeps its text around it", () => {
  const [shown, setShown] = createSignal(false);
  const { getByRole } = renderApplet(() => (
    <Label role="note">
      Before{" "}
      <Show when={shown()}>
        <Row>inner</Row>
      </Show>
      after
    </Label>
  ));
  setShown(true);
  expect(texts(getByRole("note"))).toEqual(["Before ", "inner", "after"]);
  setShown(false);
  expect(getByRole("note").innerHTML).toBe("Before after");
});

test("context from around the Screen and around a layer reaches what is inside", () => {
  const Name = createContext();
  const Greeting = () => <Label>Hello {useContext(Name)}</Label>;
  const { getByRole } = renderApplet(() => (
    <Name.Provider value="you">
      <PlainWindow title="W">
        <Greeting />
      </PlainWindow>
    </Name.Provider>
  ));
  expect(getByRole("region")).toHaveTextContent("Hello you");
});

test("Suspense shows its fallback, and never the window that is waiting", async () => {
  let resolve;
  function Page() {
    const [text] = createResource(() => new Promise((done) => (resolve = done)));
    return (
      <PlainWindow title="Page">
        <Button>{text()}</Button>
      </PlainWindow>
    );
  }
  const { getAllByRole, findByRole } = renderApplet(() => (
    <Suspense fallback={<PlainWindow title="Loading" />}>
      <Page />
    </Suspense>
  ));
  const windows = () =>
    getAllByRole("region", { hidden: true }).map((each) => each.getAttribute("aria-label"));
  expect(windows()).toEqual(["Loading"]);
  resolve("Ready");
  expect(await findByRole("button", { name: "Ready" })).toHaveFocus();
  expect(windows()).toEqual(["Page"]);
});

test("useResponder gives the enclosing component's responder, not an inner part of it", () => {
  let ref, seen;
  const Probe = () => void (seen = useResponder());
  renderApplet(() => (
    <PlainWindow ref={ref}>
      <Probe />
    </PlainWindow>
  ));
  expect(seen).toBe(ref);
});

test("a prop that a spread no longer has goes back to its default", () => {
  const [props, setProps] = createSignal({ width: 50 });
  let ref;
  renderApplet(() => <Responder ref={ref} {...props()} />);
  setProps({});
  expect(ref.bounds.width).toBe(240);
});

test("two screens share nothing", () => {
  const [first, second] = [1, 2].map(() => renderApplet(() => [<Button>A</Button>, <Button>B</Button>]));
  const before = second.pixels();
  first.press("down");
  expect(second.repainted()).toEqual([]);
  expect(first.pixels().equals(before)).toBe(false);
});

test("unmounting leaves no frame or timer behind", () => {
  const { keyDown, unmount, pending } = renderApplet(() => <Label marquee>{"long ".repeat(20)}</Label>);
  keyDown("5");
  expect(pending()).toEqual({ frames: 0, timers: 2 });
  unmount();
  expect(pending()).toEqual({ frames: 0, timers: 0 });
});

test("a conditional child of Application follows its signal", () => {
  const [signedIn, setSignedIn] = createSignal(false);
  const { getByText } = renderApplet(() => (
    <Application>{signedIn() ? <Label>In</Label> : <Label>Out</Label>}</Application>
  ));
  setSignedIn(true);
  expect(getByText("In")).toBeVisible();
});

test("object props follow a store's changes", () => {
  const [props, setProps] = createStore({ padding: { top: 1 }, aria: { valuenow: 1 } });
  let label;
  const { getByRole } = renderApplet(() => (
    <Responder role="slider" padding={props.padding} aria={props.aria}>
      <Label ref={label}>A</Label>
    </Responder>
  ));
  setProps("padding", { top: 20 });
  setProps("aria", "valuenow", 2);
  expect([label.bounds.y, getByRole("slider").getAttribute("aria-valuenow")]).toEqual([20, "2"]);
});

test("a child can follow its window's scrolling", () => {
  let page;
  function Position() {
    const around = useResponder();
    return <Label role="status">{around.scroll.y}</Label>;
  }
  const { getByRole } = renderApplet(() => (
    <PlainWindow ref={page}>
      <Position />
      <Responder height={900} />
    </PlainWindow>
  ));
  page.scrollTo({ y: 100 });
  expect(getByRole("status")).toHaveTextContent("100");
});
