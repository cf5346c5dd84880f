import { render } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import {
  createEffect,
  createMemo,
  createResource,
  createSignal,
  For,
  Show,
  startTransition,
  Suspense,
} from "solid-js";
import { createStore } from "solid-js/store";
import { Dynamic, Portal } from "solid-js/web";
import {
  Button,
  Column,
  Editbox,
  Label,
  ListBox,
  MenuItem,
  Navigator,
  Responder,
  Screen,
  Slider,
  TextMenu,
  TitleWindow,
  useNavigator,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test, vi } from "vitest";
import { focused } from "../support/focus.js";

const range = (count) => Array.from({ length: count }, (_, index) => index);
const boom = new Error("boom");

describe.each([
  ["an effect", createEffect],
  ["a memo", createMemo],
])("with no onError, after %s throws", (_, create) => {
  function start() {
    const [value, setValue] = createSignal(0);
    let screen;
    function Applet() {
      create(() => {
        if (value() === 1) throw boom;
      });
      return (
        <TitleWindow title={`At ${value()}`}>
          <ListBox items={range(50)} value={value()} onChange={setValue} />
        </TitleWindow>
      );
    }
    const queries = render(() => (
      <Screen autofocus ref={screen}>
        <Applet />
      </Screen>
    ));
    return { ...queries, setValue, down: () => screen.keyDown("down") };
  }

  test("for a key, the error is thrown and a list goes on following", () => {
    const { down, getByRole } = start();
    expect(down).toThrow(boom);
    range(11).forEach(down);
    expect([focused(), getByRole("region").ariaLabel]).toEqual(["12", "At 12"]);
  });

  test("for a signal, the screen is up to date when the error is thrown", () => {
    const { setValue, getByRole } = start();
    expect(() => setValue(1)).toThrow(boom);
    expect([focused(), getByRole("region").ariaLabel]).toEqual(["1", "At 1"]);
    setValue(30);
    expect(focused()).toBe("30");
  });
});

test("a component follows a prop again once it is mended", () => {
  const [max, setMax] = createSignal(10);
  const onError = vi.fn();
  const { getByRole } = renderApplet(() => <Slider label="Level" max={max()} />, { onError });
  setMax(NaN);
  setMax(20);
  expect([onError.mock.calls.length, getByRole("slider").ariaValueMax]).toEqual([1, "20"]);
});

/** An applet around a value, each change of which has to load until `finish` is called. */
async function withLoading(first, content) {
  const [value, setValue] = createSignal(first);
  const waiting = [];
  function Applet() {
    const [loaded] = createResource(
      () => ({ asked: value() }),
      ({ asked }) =>
        asked === first ? "Ready" : new Promise((resolve) => waiting.push(() => resolve("Loaded"))),
    );
    return (
      <Suspense>
        <Navigator>
          <TitleWindow title={loaded()}>
            <Dynamic component={() => content(value, setValue)} />
          </TitleWindow>
        </Navigator>
      </Suspense>
    );
  }
  const applet = renderApplet(() => <Applet />);
  async function finish() {
    await applet.settle();
    waiting.splice(0).forEach((resolve) => resolve());
    await applet.settle();
  }
  return { ...applet, value, setValue, finish };
}

describe("during a transition", () => {
  test.each([
    ["returns it", (work) => startTransition(work), (applet) => applet.type("abc")],
    ["returns it", (work) => startTransition(work), () => userEvent.keyboard("abc")],
    ["returns nothing", (work) => void startTransition(work), () => userEvent.keyboard("abc")],
  ])("a field whose onChange starts it and %s keeps what is typed", async (_, start, type) => {
    const applet = await withLoading("", (value, setValue) => (
      <Editbox label="Search" value={value()} onChange={(text) => start(() => setValue(text))} />
    ));
    await type(applet);
    expect(applet.getByRole("textbox")).toHaveValue("abc");
    await applet.finish();
    expect([applet.value(), applet.getByRole("textbox").value]).toEqual(["abc", "abc"]);
    applet.setValue("");
    expect(applet.getByRole("textbox")).toHaveValue("");
  });

  test("a slider counts every step", async () => {
    const applet = await withLoading(0, (value, setValue) => (
      <Slider label="Level" value={value()} onChange={(next) => startTransition(() => setValue(next))} />
    ));
    applet.press("right", "right", "right");
    await applet.finish();
    expect(applet.value()).toBe(3);
  });

  test("rows that scroll in get the new value when it ends", async () => {
    function Row(props) {
      const upper = createMemo(() => props.value().toUpperCase());
      return <Label>{`${props.value()} ${upper()}`}</Label>;
    }
    const applet = await withLoading("old", (value) => (
      <ListBox items={range(50)}>{() => <Row value={value} />}</ListBox>
    ));
    void startTransition(() => applet.setValue("new"));
    await applet.settle();
    applet.press(...range(12).map(() => "down"));
    const texts = () => new Set(applet.getAllByRole("option").map((row) => row.textContent));
    expect(texts()).toEqual(new Set(["old OLD"]));
    await applet.finish();
    expect(texts()).toEqual(new Set(["new NEW"]));
  });

  test("a page that is pushed gets the new value when it ends, in its effects too", async () => {
    const seen = [];
    const applet = await withLoading("old", (value) => {
      const navigator = useNavigator();
      function Page() {
        createEffect(() => seen.push(value()));
        return (
          <TitleWindow title={value()}>
            <Show when={value() === "new"}>Fresh</Show>
          </TitleWindow>
        );
      }
      return <Button onPress={() => navigator.push(Page)}>Open</Button>;
    });
    void startTransition(() => applet.setValue("new"));
    await applet.settle();
    applet.press("select");
    await applet.finish();
    expect(applet.getByRole("region", { name: "new" })).toHaveTextContent("Fresh");
    expect(seen).toEqual(["old", "new"]);
  });

  test("a store that is pushed to inside and outside it gives getKey only items", async () => {
    const [store, setStore] = createStore({ rows: [{ id: 0 }] });
    const push = (id) => setStore("rows", store.rows.length, { id });
    const applet = await withLoading("old", () => (
      <ListBox items={store.rows} getKey={(row) => row.id}>
        {(row) => `Row ${row.id}`}
      </ListBox>
    ));
    void startTransition(() => [applet.setValue("new"), push(1)]);
    await applet.settle();
    push(2);
    applet.press("down", "down");
    await applet.finish();
    expect(applet.getAllByRole("option").map((row) => row.textContent)).toEqual(
      store.rows.map(({ id }) => `Row ${id}`),
    );
  });
});

test("a control whose onChange waits for something else keeps its value", async () => {
  const applet = renderApplet(() => (
    <Slider label="Level" value={5} onChange={() => new Promise(() => {})} />
  ));
  applet.press("right");
  await applet.settle();
  expect(applet.getByRole("slider").ariaValueNow).toBe("5");
});

const items = (rows) => <For each={rows()}>{(row) => <MenuItem>{row.name}</MenuItem>}</For>;

describe.each([
  [
    "a menu",
    (rows) => (
      <Suspense fallback="Wait">
        <TextMenu>{items(rows)}</TextMenu>
      </Suspense>
    ),
  ],
  [
    "a menu's items",
    (rows) => (
      <TextMenu>
        <Suspense fallback="Wait">{items(rows)}</Suspense>
      </TextMenu>
    ),
  ],
  [
    "a list",
    (rows) => (
      <Suspense fallback="Wait">
        <ListBox items={rows()} getKey={(row) => row.name}>
          {(row) => row.name}
        </ListBox>
      </Suspense>
    ),
  ],
])("after a refetch that suspends %s", (_, content) => {
  async function start(meanwhile = []) {
    let refetch;
    function Applet() {
      const [rows, actions] = createResource(async () => [..."ABCD"].map((name) => ({ name })));
      ({ refetch } = actions);
      return (
        <TitleWindow title="Rows">
          {content(rows)}
          <Button>One</Button>
          <Button>Two</Button>
        </TitleWindow>
      );
    }
    const applet = renderApplet(() => <Applet />);
    await applet.settle();
    applet.press("up");
    applet.press(...(focused() === "A" ? ["down", "down"] : ["up"]));
    expect(focused()).toBe("C");
    refetch();
    expect(focused()).toBe("One");
    applet.press(...meanwhile);
    await applet.settle();
  }

  test("focus returns to its row", async () => {
    await start();
    expect(focused()).toBe("C");
  });

  test("focus stays where the user has moved it meanwhile", async () => {
    await start(["down"]);
    expect(focused()).toBe("Two");
  });
});

test.each([
  [
    () => <Column background="linear-gradient(red, blue)" />,
    '<Column> got background={"linear-gradient(red, blue)"}',
  ],
  [() => <Label color="blu">Text</Label>, '<Label> got color={"blu"}. Give a CSS colour'],
  [() => <Column borderColor="var(--edge)" />, "<Column> got borderColor="],
  [() => <Column focusedStyle={{ color: "#12" }} />, "<Column> got focusedStyle="],
  [() => <Column focusedStyle={{ width: 5 }} />, "Give an object with any of background, color"],
  [
    () => <Responder height={9} onRender={({ graphics }) => graphics.rect(0, 0, 9, 9, { fill: "blu" })} />,
    'fill: "blu"',
  ],
  [
    () => (
      <Column>
        <Portal>Text</Portal>
      </Column>
    ),
    "Use <Layer>",
  ],
])("misuse %# is an error that names it", (applet, message) => {
  expect(() => renderApplet(applet)).toThrow(message);
});
