import { createSignal, For, Show } from "solid-js";
import {
  Button,
  Calendar,
  createTimer,
  Editbox,
  Label,
  ListBox,
  MenuItem,
  MessageDialog,
  PlainDialog,
  PlainWindow,
  Responder,
  Slider,
  Softkey,
  SoftkeyBar,
  TextMenu,
  TitleWindow,
  useStorage,
} from "solid-responder";
import { explore, renderApplet } from "solid-responder/testing";
import { describe, expect, test } from "vitest";
import { Notes } from "../../demos/notes/notes.js";

const LONG = "Far too many words to fit on so small a screen as this one";

function boom() {
  throw new Error("boom");
}

/** Down and select show the children. */
function Opener(props) {
  const [open, setOpen] = createSignal(false);
  return (
    <TitleWindow title="Home">
      <Button>Stay</Button>
      <Button onPress={() => setOpen(true)}>Open</Button>
      <Show when={open()}>{props.children(() => void setOpen(false))}</Show>
    </TitleWindow>
  );
}

const opening = (layer) => () => <Opener>{layer}</Opener>;
const inWindow = (content) =>
  opening((close) => (
    <TitleWindow title="Inner" onClose={close}>
      {content()}
    </TitleWindow>
  ));

function Vanishing() {
  const [shown, setShown] = createSignal(true);
  return (
    <Show when={shown()}>
      <Button onPress={() => setShown(false)}>Go</Button>
    </Show>
  );
}

function Emptying(props) {
  const [items, setItems] = createSignal(["a", "b", "c"]);
  function remove() {
    setItems(items().slice(1));
    if (items().length === 0) props.onEmpty?.();
  }
  return (
    <TextMenu label="Items">
      <For each={items()}>{(item) => <MenuItem onSelect={remove}>{item}</MenuItem>}</For>
    </TextMenu>
  );
}

describe("finds, once and with the shortest keys,", () => {
  test.each([
    [
      "a handler that throws",
      "error",
      /boom/,
      ["select"],
      inWindow(() => <Button onPress={boom}>Go</Button>),
    ],
    [
      "a handler that rejects",
      "error",
      /boom/,
      ["select"],
      inWindow(() => <Button onPress={async () => boom(await 0)}>Go</Button>),
    ],
    [
      "a paint that throws",
      "error",
      /boom \(paint/,
      [],
      inWindow(() => <Responder height={9} onRender={boom} />),
    ],
    ["a component that throws", "error", /boom/, [], inWindow(boom)],
    [
      "an error on emptying a list",
      "error",
      /boom/,
      ["select", "select", "select"],
      inWindow(() => <Emptying onEmpty={boom} />),
    ],
    [
      "focus on nothing",
      "focus-lost",
      /has no size/,
      [],
      inWindow(() => <Responder focusable label="Dot" height={0} />),
    ],
    [
      "focus out of sight",
      "focus-lost",
      /clipped/,
      [],
      inWindow(() => (
        <Responder height={20}>
          <Button y={50}>Low</Button>
        </Responder>
      )),
    ],
    [
      "a control behind one that keeps the arrows",
      "unreachable",
      /Button "Beyond"/,
      [],
      inWindow(() => [
        <Responder focusable label="Trap" height={20} keys={{ down: () => true }} />,
        <Button>Beyond</Button>,
      ]),
    ],
    [
      "a dialog that nothing closes",
      "dead-end",
      /PlainDialog "Stuck"/,
      [],
      opening(() => (
        <PlainDialog title="Stuck">
          <Button>A</Button>
          <Button>B</Button>
        </PlainDialog>
      )),
    ],
    [
      "a long softkey",
      "truncated",
      /softkey/,
      [],
      inWindow(() => (
        <Softkey slot="left" onPress={() => {}}>
          {LONG}
        </Softkey>
      )),
    ],
    ["a long button", "truncated", /^Button/, [], inWindow(() => <Button>{LONG}</Button>)],
    [
      "a long title",
      "truncated",
      /title/,
      [],
      opening((close) => <TitleWindow title={LONG} onClose={close} />),
    ],
    ["a control without a name", "unlabelled", /Button in/, [], inWindow(() => <Button />)],
    [
      "a window without a name",
      "unlabelled",
      /^PlainWindow/,
      [],
      opening((close) => <PlainWindow onClose={close} />),
    ],
    [
      "a softkey without a label",
      "unlabelled",
      /left softkey/,
      [],
      opening((close) => (
        <TitleWindow title="Inner" onClose={close} onKey={({ key }) => key === "soft-left" && close()} />
      )),
    ],
  ])("%s", async (_, kind, message, further, applet) => {
    const { problems, complete } = await explore(applet);
    expect(problems).toEqual([
      { kind, message: expect.stringMatching(message), keys: ["down", "select", ...further] },
    ]);
    expect(complete).toBe(true);
  });

  test("a last control that goes", async () => {
    const { problems } = await explore(() => (
      <TitleWindow title="Home">
        <Vanishing />
      </TitleWindow>
    ));
    expect(problems).toMatchObject([{ kind: "focus-lost", keys: ["select"] }]);
  });

  test("an error that comes with time", async () => {
    const { problems } = await explore(inWindow(() => void createTimer(boom, 1000)));
    expect(problems).toMatchObject([{ kind: "error", keys: ["down", "select"], waits: { 2: 1000 } }]);
  });

  test("an error behind one of several windows that look alike", async () => {
    function Alike() {
      const [chosen, setChosen] = createSignal(0);
      return (
        <TitleWindow title="Home">
          <For each={[1, 2, 3]}>{(each) => <Button onPress={() => setChosen(each)}>Item</Button>}</For>
          <Show when={chosen()}>
            <MessageDialog onSelect={() => chosen() === 3 && boom()} onClose={() => setChosen(0)}>
              Sure?
            </MessageDialog>
          </Show>
        </TitleWindow>
      );
    }
    const { problems } = await explore(() => <Alike />);
    expect(problems).toMatchObject([{ keys: ["down", "down", "select", "select"] }]);
    expect(() => renderApplet(() => <Alike />).press(...problems[0].keys)).toThrow("boom");
  });
});

test.each([
  ["a text page", inWindow(() => <Label>{LONG.repeat(20)}</Label>)],
  [
    "controls far down a page",
    inWindow(() => [1, 2].map((n) => [<Label>{LONG.repeat(12)}</Label>, <Button>{n}</Button>])),
  ],
  ["a list that runs empty", inWindow(() => <Emptying />)],
  [
    "a dialog that times out",
    opening((close) => (
      <PlainDialog title="Wait" timeout={30_000} onClose={(why) => why === "timeout" && close()} />
    )),
  ],
  [
    "long items and labels",
    inWindow(() => [
      <Label lines={1}>{LONG}</Label>,
      <TextMenu label="Menu">
        <MenuItem>{LONG}</MenuItem>
      </TextMenu>,
    ]),
  ],
  [
    "a list of 5,000",
    () => (
      <ListBox label="Rows" items={Array.from({ length: 5000 }, (_, n) => n)}>
        {(n) => <Label>{n}</Label>}
      </ListBox>
    ),
  ],
  ["a calendar", () => <Calendar today={new Date(2024, 4, 15)} />],
  ["a slider and a field", inWindow(() => [<Slider label="Volume" />, <Editbox label="Name" />])],
])("completes and finds nothing wrong with %s", async (_, applet) => {
  expect(await explore(applet)).toMatchObject({ problems: [], complete: true });
});

test("on Cloud Phone, which has no clear key, finds a window whose right softkey hides the way back", async () => {
  function Applet(props) {
    const [open, setOpen] = createSignal(false);
    return (
      <TitleWindow title="Home">
        <Button onPress={() => setOpen(true)}>Open</Button>
        <Show when={open()}>
          <TitleWindow title="Inner" onClose={() => setOpen(false)}>
            <SoftkeyBar>
              <Softkey slot={props.slot} onPress={() => {}}>
                Help
              </Softkey>
            </SoftkeyBar>
          </TitleWindow>
        </Show>
      </TitleWindow>
    );
  }
  const problemsOf = async (slot, platform) =>
    (await explore(() => <Applet slot={slot} />, { platform })).problems;
  expect(await problemsOf("right", "cloud-phone")).toMatchObject([{ kind: "dead-end", keys: ["select"] }]);
  expect(await problemsOf("right", "browser")).toEqual([]);
  expect(await problemsOf("left", "cloud-phone")).toEqual([]);
});

test("walks the same way every time", async () => {
  const first = await explore(() => <Notes />);
  expect(first.states[0]).toEqual({
    layers: ['TitleWindow "Notes"'],
    focus: 'MenuItem "Buy milk"',
    keys: [],
  });
  expect(await explore(() => <Notes />)).toEqual(first);
});

test("says when a bound cut it short, and accuses nothing that it did not get to", async () => {
  const applet = inWindow(() => <Button>Go</Button>);
  for (const [bound, count] of [
    [{ maxStates: 1 }, 1],
    [{ maxKeys: 1 }, 2],
  ]) {
    const { states, ...rest } = await explore(applet, bound);
    expect(rest).toEqual({ problems: [], complete: false });
    expect(states).toHaveLength(count);
  }
  expect(await explore(applet, { maxStates: 3, maxKeys: 2 })).toMatchObject({ complete: true });
});

test("seeds a new storage for each start", async () => {
  const found = [];
  function Reader() {
    const storage = useStorage();
    void storage.get("name").then((name) => storage.write({ set: { name: found.push(name) } }));
    return <Button>Go</Button>;
  }
  await explore(() => <Reader />, { seed: (storage) => storage.write({ set: { name: "seeded" } }) });
  expect(found.length).toBeGreaterThan(1);
  expect(new Set(found)).toEqual(new Set(["seeded"]));
});

test("names a wrong argument", async () => {
  await expect(explore("Notes")).rejects.toThrow("takes a function");
  await expect(explore(Notes, { device: { fetch: "manual" } })).rejects.toThrow("Give a function");
  await expect(explore(Notes, { maxStates: 0 })).rejects.toThrow("maxStates: 0");
  await expect(explore(Notes, { keys: ["enter"] })).rejects.toThrow('["enter"]');
});
