import { render } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { createEffect, createSignal, ErrorBoundary, Show } from "solid-js";
import {
  Application,
  Button,
  Column,
  Label,
  MenuItem,
  Responder,
  Screen,
  Softkey,
  TextMenu,
  TitleWindow,
  useTheme,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { ScreenRig } from "../../src/hosts/dom/screen.js";
import { createNodeSurface } from "../../src/testing/canvas.js";
import { createFakeClock } from "../../src/hosts/node/fake-clock.js";

const boom = new Error("boom");
const fail = () => {
  throw boom;
};

const FAULTS = [
  [
    "handler",
    () => <Responder focusable onKey={(event) => event.key === "select" && fail()} height={9} />,
    "Responder",
  ],
  ["handler", () => <Button onPress={fail}>Go</Button>, "Button"],
  ["handler", () => <Button onPress={async () => fail()}>Go</Button>, "Button"],
  [
    "handler",
    () => (
      <Softkey slot="center" onPress={fail}>
        Go
      </Softkey>
    ),
    "Softkey",
  ],
  ["layout", () => <Responder contentSize={{ widthWithin: fail, heightAt: fail }} />, "Responder"],
  ["paint", () => <Responder height={9} onRender={fail} />, "Responder"],
];

async function provoke(content, screenProps) {
  const onKey = vi.fn();
  const applet = renderApplet(
    () => (
      <TitleWindow title="W" onKey={onKey}>
        <Column>{content()}</Column>
        <Label>Alive</Label>
      </TitleWindow>
    ),
    screenProps,
  );
  applet.repainted();
  applet.press("select");
  await Promise.resolve();
  applet.press("5");
  expect(onKey).toHaveBeenLastCalledWith({ type: "key", key: "5", repeat: false });
  return applet;
}

test.each(FAULTS)(
  "a fault in %s reaches onError with its phase and path, and the screen stays usable",
  async (phase, fault, name) => {
    const onError = vi.fn();
    await provoke(fault, { onError });
    const path = `TitleWindow "W" > Column > ${name}`;
    expect(onError).toHaveBeenCalledOnce();
    expect(onError.mock.calls[0][0]).toMatchObject({
      phase,
      path,
      cause: boom,
      message: `boom (${phase} of ${path})`,
    });
  },
);

test.each(FAULTS)("a fault in %s reaches the nearest ErrorBoundary first", async (phase, fault) => {
  const onError = vi.fn();
  const { getByText } = await provoke(
    () => (
      <ErrorBoundary fallback={(error) => <Label>Failed in {error.phase}</Label>}>{fault()}</ErrorBoundary>
    ),
    { onError },
  );
  expect(getByText(`Failed in ${phase}`)).toBeVisible();
  expect(onError).not.toHaveBeenCalled();
});

test.each(FAULTS)("with nobody to take it, a fault in %s is logged", async (phase, fault) => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  const rig = { clock: createFakeClock(), surface: createNodeSurface(console.error) };
  render(() => (
    <ScreenRig.Provider value={rig}>
      <Screen autofocus>{fault()}</Screen>
    </ScreenRig.Provider>
  ));
  rig.clock.runFrame();
  await userEvent.keyboard("{Enter}");
  expect(logged.mock.calls).toEqual([[expect.objectContaining({ phase, cause: boom })]]);
});

test("a component that throws later reaches onError, and the rest goes on", async () => {
  const [broken, setBroken] = createSignal(false);
  const onError = vi.fn();
  const Broken = () => fail();
  await provoke(
    () => (
      <>
        <Button onPress={() => setBroken(true)}>Go</Button>
        <Show when={broken()}>
          <Broken />
        </Show>
      </>
    ),
    { onError },
  );
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ phase: "update", cause: boom })]]);
});

test("after an error that nobody catches, the screen still follows its signals", async () => {
  const [count, setCount] = createSignal(0);
  function Applet() {
    createEffect(() => count() === 1 && fail());
    return <Label>Count {count()}</Label>;
  }
  const { findByText } = render(() => (
    <Screen>
      <Applet />
    </Screen>
  ));
  expect(() => setCount(1)).toThrow(boom);
  expect(await findByText("Count 1")).toBeVisible();
  setCount(2);
  expect(await findByText("Count 2")).toBeVisible();
});

test("a handler that fails on clear does not stop the applet", () => {
  const onExit = vi.fn();
  renderApplet(() => <Responder focusable onKey={fail} />, { onExit, onError: () => undefined }).press(
    "clear",
  );
  expect(onExit).not.toHaveBeenCalled();
});

test.each([
  [
    "a handler",
    (height, setHeight) => (
      <Responder height={height()} onBounds={({ bounds }) => setHeight(bounds.height + 1)} />
    ),
  ],
  [
    "a chain of effects",
    (height, setHeight) => {
      let ref;
      const [seen, setSeen] = createSignal(0);
      createEffect(() => setSeen(ref.bounds.height));
      createEffect(() => setHeight(seen() + 1));
      return <Responder ref={ref} height={height()} />;
    },
  ],
])("a loop between layout and %s is cut off with an error", (_, loop) => {
  const [height, setHeight] = createSignal(1);
  const onError = vi.fn();
  renderApplet(() => loop(height, setHeight), { onError });
  expect(onError.mock.calls).toEqual([
    [
      expect.objectContaining({
        phase: "layout",
        path: "Responder",
        message: expect.stringContaining("without settling"),
      }),
    ],
  ]);
  expect(height()).toBeLessThan(200);
});

test.each(["y", "width"])(
  "a bad %s that nothing catches leaves the other props following their signals",
  async (name) => {
    const [size, setSize] = createSignal(10);
    const sizeOf = (prop) => (prop === name ? size() : 5);
    const { getByRole } = render(() => (
      <Screen>
        <Responder
          role="meter"
          y={sizeOf("y")}
          width={sizeOf("width")}
          label={`Level ${size()}`}
          aria={{ valuenow: size() }}
        />
      </Screen>
    ));
    setSize(20);
    expect(() => setSize(NaN)).toThrow(`got ${name}={NaN}`);
    // Solid has dropped that update's commit, which a microtask makes up for.
    await Promise.resolve();
    setSize(40);
    expect(getByRole("meter", { name: "Level 40" })).toHaveAttribute("aria-valuenow", "40");
  },
);

test("many updates in a row are no loop", () => {
  const [height, setHeight] = createSignal(0);
  const onBounds = vi.fn();
  renderApplet(() => <Responder height={height()} onBounds={onBounds} />);
  for (let next = 1; next <= 200; next++) setHeight(next);
  expect(onBounds).toHaveBeenCalledTimes(201);
});

test("a chain of 49 rounds is no loop, however many updates came before it", () => {
  const [height, setHeight] = createSignal(0);
  let goal = 0;
  renderApplet(() => (
    <Responder height={height()} onBounds={() => height() < goal && setHeight(height() + 1)} />
  ));
  for (let singles = 0; singles < 25; singles++) {
    for (let each = 0; each < singles; each++) setHeight((goal = height() + 1));
    goal = height() + 49;
    setHeight(height() + 1);
    expect(height()).toBe(goal);
  }
});

const Nest = (props) =>
  props.depth > 0 ? (
    <Column>
      <Nest depth={props.depth - 1} />
    </Column>
  ) : (
    "Core"
  );

test("a tree 256 deep works", () => {
  const { getByText } = renderApplet(() => <Nest depth={256} />);
  expect(getByText("Core")).toBeInTheDocument();
});

test.each([
  [
    () => (
      <Column>
        <div />
      </Column>
    ),
    "<Column> cannot hold <div>: a canvas shows no DOM elements. Use <Column>",
  ],
  [() => <span />, "<Screen> cannot hold <span>"],
  [
    () => (
      <TitleWindow>
        <p />
      </TitleWindow>
    ),
    "<TitleWindow> cannot hold <p>",
  ],
  [() => <Label>{new Date(0)}</Label>, "<Label> cannot show [object Date]"],
  [
    () => <Column width={NaN} />,
    "<Column> got width={NaN}. Give a number of pixels, 0 or more, or a percentage",
  ],
  [() => <TitleWindow gap={NaN} />, "<TitleWindow> got gap={NaN}"],
  [() => <Button padding={{ top: -1 }} />, '<Button> got padding={{"top":-1}}'],
  [() => <Label height="50%" />, '<Label> got height={"50%"}'],
  [() => <Column align="flex-start" />, "Give one of start, center, end, stretch."],
  [() => <Label lines={0}>A</Label>, "<Label> got lines={0}"],
  [() => <Label fontSize={NaN} />, "<Label> got fontSize={NaN}"],
  [
    () => (
      <Label>
        <Label>
          <Column />
        </Label>
      </Label>
    ),
    "is a span, and cannot hold <Column>",
  ],
  [() => <MenuItem />, "<MenuItem> is outside a menu"],
  [() => <Softkey slot="middle" />, '<Softkey> got slot="middle"'],
  [
    () => (
      <Softkey slot="left">
        <Label>A</Label>
      </Softkey>
    ),
    "<Softkey> takes only text",
  ],
  [
    () => (
      <Column>
        <Application />
      </Column>
    ),
    "<Application> stands inside <Column>",
  ],
  [() => [<Application />, <Application />], "one <Application>, and this is a second"],
  [() => <Nest depth={Infinity} />, "<Column> is nested more than 256 deep"],
])("misuse %# names the component and the remedy", (applet, message) => {
  expect(() => render(() => <Screen>{applet()}</Screen>)).toThrow(message);
});

test.each([
  [() => <Label />, "<Label>"],
  [() => <Column />, "<Column>"],
  [() => <TextMenu />, "<TextMenu>"],
  [() => <TitleWindow />, "<TitleWindow>"],
  [() => void useTheme(), "useTheme()"],
])("use %# outside a Screen is refused by name", (applet, name) => {
  expect(() => render(applet)).toThrow(`${name} is outside a Screen`);
});

test("a size that is no size is refused by the Screen", () => {
  expect(() => render(() => <Screen width={NaN} />)).toThrow("<Screen> got width={NaN}");
});

test.each([{ textAlign: "left" }, { aria: { "value now": 1 } }, { width: NaN }])(
  "after the bad prop %j is mended, all is well again",
  (bad) => {
    const [props, setProps] = createSignal({});
    const onError = vi.fn();
    const { press, getByRole } = renderApplet(
      () => [<Label {...props()}>Text</Label>, <Button>A</Button>, <Button>B</Button>],
      { onError },
    );
    setProps({ ...bad, role: "note" });
    expect(onError.mock.calls[0][0].message).toContain(`<Label> got ${Object.keys(bad)[0]}=`);
    setProps({ role: "note" });
    press("down");
    expect(getByRole("button", { name: "B" })).toHaveFocus();
    expect(getByRole("note")).toHaveTextContent("Text");
  },
);
