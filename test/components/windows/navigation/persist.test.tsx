import { createResource, createSignal, For } from "solid-js";
import {
  Browser,
  Button,
  createMemoryStorage,
  Layer,
  ListBox,
  MenuItem,
  Navigator,
  TabPane,
  Tabs,
  TextMenu,
  TitleWindow,
  useNavigator,
} from "solid-responder";
import { expect, test, vi } from "vitest";
import { renderRigged } from "../../../support/rigged.js";

const numbered = (count, name) => Array.from({ length: count }, (_, index) => `${name} ${index}`);
const HTML = numbered(60, "Paragraph")
  .map((text) => `<p>${text} <a href="x">link</a> <a href="y">${text}</a></p>`)
  .join("");

/** Three kinds of page, whose content comes from `server`. */
function renderNews({
  storage = createMemoryStorage(),
  server = (data) => data,
  navigatorProps,
  ...options
} = {}) {
  let navigator;
  const load = (data) => createResource(() => server(data))[0];
  function Sections() {
    navigator = useNavigator();
    const sections = load(numbered(30, "Section"));
    return (
      <TitleWindow title="Sections">
        <TextMenu>
          <For each={sections()}>
            {(name) => <MenuItem onSelect={() => navigator.push("section", { name })}>{name}</MenuItem>}
          </For>
        </TextMenu>
      </TitleWindow>
    );
  }
  function Section(props) {
    const stories = load(numbered(500, "Story"));
    return (
      <TitleWindow title={props.name}>
        <Tabs>
          <TabPane label="About">
            <Button>Follow</Button>
          </TabPane>
          <TabPane label="Stories">
            <ListBox
              label="Stories"
              items={stories()}
              onSelect={(title) => navigator.push("story", { title })}
            />
          </TabPane>
        </Tabs>
      </TitleWindow>
    );
  }
  function Story(props) {
    const html = load(HTML);
    return (
      <TitleWindow title={props.title}>
        <Browser html={html()} />
      </TitleWindow>
    );
  }
  const applet = renderRigged(
    () => (
      <Navigator persist="main" routes={{ section: Section, story: Story }} {...navigatorProps}>
        <Sections />
      </Navigator>
    ),
    { storage, ...options },
  );
  return { ...applet, navigator: () => navigator };
}

const times = (count, key) => Array(count).fill(key);
const focusedText = () => document.activeElement.textContent;

/** Goes three pages deep, and is killed there. Returns its storage, and how each page looked from the top down. */
async function readAndDie() {
  const applet = renderNews();
  await applet.settle();
  const screens = [];
  for (const keys of [
    [...times(14, "down"), "up", "up"],
    ["select", "right", ...times(40, "down"), "up", "up"],
    ["select", ...times(33, "down"), "up"],
  ]) {
    applet.press(...keys);
    screens.unshift([applet.text(), focusedText(), applet.pixels()]);
  }
  applet.advance(400);
  await applet.settle();
  const record = await applet.storage.get("navigator/main");
  applet.unmount();
  return { record, screens, storage: await holding(record) };
}

async function holding(record) {
  const storage = createMemoryStorage();
  await storage.write({ set: { "navigator/main": record } });
  return storage;
}

function expectScreen(applet, [text, focus, pixels]) {
  expect([applet.text(), focusedText()]).toEqual([text, focus]);
  expect(applet.pixels().equals(pixels)).toBe(true);
}

test("the stack comes back after a kill, each page with its focus and scroll", async () => {
  const { storage, screens, record } = await readAndDie();
  expect(record.version).toBe(1);
  const applet = renderNews({ storage });
  await applet.settle();
  for (const screen of screens) {
    expectScreen(applet, screen);
    applet.press("clear");
  }
});

test("also when the rows arrive late, and when it is killed again before they do", async () => {
  const { storage, screens } = await readAndDie();
  const waiting = [];
  const server = (data) => new Promise((resolve) => waiting.push(() => resolve(data)));
  const applet = renderNews({ storage, server });
  await applet.settle();
  applet.suspend();
  await applet.settle();
  waiting.length = 0;
  applet.restart();
  await applet.settle();
  for (const screen of screens) {
    applet.advance(5000);
    waiting.pop()();
    await applet.settle();
    expectScreen(applet, screen);
    applet.press("clear");
  }
});

test("focus finds its item again when others have been put before it", async () => {
  const { storage } = await readAndDie();
  const applet = renderNews({
    storage,
    server: (data) => (Array.isArray(data) ? ["New", "Newer", ...data] : data),
  });
  await applet.settle();
  expect(["clear", "clear"].map((key) => (applet.press(key), focusedText()))).toEqual([
    "Story 38",
    "Section 12",
  ]);
});

test("a list that loads in pages is asked for more until the item is there", async () => {
  const Feed = () => {
    const [count, setCount] = createSignal(20);
    const more = () => Promise.resolve().then(() => setCount(count() + 20));
    return (
      <TitleWindow title="Feed">
        <ListBox label="Feed" items={numbered(count(), "Post")} onEndReached={more} />
      </TitleWindow>
    );
  };
  const applet = renderRigged(() => (
    <Navigator persist="main">
      <Feed />
    </Navigator>
  ));
  for (let step = 0; step < 65; step++) await applet.settle().then(() => applet.press("down"));
  applet.suspend();
  await applet.settle();
  applet.restart();
  await applet.settle();
  expect(focusedText()).toBe("Post 65");
});

test("once the user has moved on, rows that come late do not take focus back", async () => {
  const [extra, setExtra] = createSignal(["Late"]);
  const applet = renderRigged(() => (
    <Navigator persist="main">
      <TitleWindow title="Page">
        <For each={["One", "Two", ...extra()]}>{(name) => <Button>{name}</Button>}</For>
      </TitleWindow>
    </Navigator>
  ));
  await applet.settle();
  applet.press("down", "down");
  applet.suspend();
  await applet.settle();
  setExtra([]);
  applet.restart();
  await applet.settle();
  applet.press("down");
  setExtra(["Late"]);
  expect(focusedText()).toBe("Two");
});

test.each([
  ["an unknown route", ({ pages }) => (pages[2].route.name = "gone"), 2],
  ["a route that names a method of every object", ({ pages }) => (pages[1].route.name = "constructor"), 1],
  ["parameters that are no object", ({ pages }) => (pages[2].route.params = 7), 2],
  ["a page that is null", ({ pages }) => (pages[1] = null), 1],
  ["places of the wrong shape", ({ pages }) => pages.forEach((page) => (page.place = { kept: [[1]] })), 3],
  [
    "kept states of the wrong shape",
    ({ pages }) => pages.forEach(({ place }) => place.kept.forEach((part) => (part[1] = [-4, "x"]))),
    3,
  ],
  ["no pages", (record) => (record.pages = "many"), 1],
  ["a later version", (record) => (record.version = 2), 1],
])("a record with %s falls back to the pages beneath", async (_, damage, depth) => {
  const { record } = await readAndDie();
  damage(record);
  const applet = renderNews({ storage: await holding(record) });
  await applet.settle();
  expect(applet.navigator().depth).toBe(depth);
  applet.press(...times(depth - 1, "clear"));
  expect(applet.getByRole("region")).toHaveAccessibleName("Sections");
});

test("a page that was pushed as a function is not saved, nor are those over it", async () => {
  const applet = renderNews();
  await applet.settle();
  applet.navigator().push("section", { name: "Kept" });
  applet.navigator().push(() => "Unnamed");
  applet.navigator().push("story", { title: "Lost" });
  await applet.settle();
  applet.restart();
  await applet.settle();
  expect(applet.getByRole("region")).toHaveAccessibleName("Kept");
});

test("parameters that cannot be saved are refused", () => {
  expect(() => renderNews().navigator().push("story", { title: "x", at: new Date() })).toThrow(
    'cannot save the parameters of "story": at is of the type Date',
  );
});

test("launch arguments open a route in place of the saved ones, unless those go on from it", async () => {
  const onLaunch = ({ section }, navigator) => section && navigator.push("section", { name: section });
  for (const [section, title] of [
    ["Sport", "Sport"],
    ["Section 12", "Story 38"],
  ]) {
    const { storage } = await readAndDie();
    const applet = renderNews({ storage, args: { section }, navigatorProps: { onLaunch } });
    await applet.settle();
    expect(applet.getByRole("region")).toHaveAccessibleName(title);
    applet.unmount();
  }
});

test("a storage that fails is reported, and the applet goes on", async () => {
  const onError = vi.fn();
  const fail = () => Promise.reject(new Error("Broken"));
  const applet = renderNews({ storage: { get: fail, keys: fail, write: fail }, navigatorProps: { onError } });
  await applet.settle();
  applet.press("select");
  expect(applet.navigator().depth).toBe(2);
  expect(onError).toHaveBeenCalledWith(new Error("Broken"));
});

async function restart(applet) {
  applet.suspend();
  await applet.settle();
  applet.restart();
  await applet.settle();
}

/** Opens `page` as a route, and moves focus down twice. */
async function renderRoute(page) {
  const applet = renderNews({ navigatorProps: { routes: { page } } });
  await applet.settle();
  applet.navigator().push("page");
  await applet.settle();
  applet.press("down", "down");
  return applet;
}

const Buttons = () => <For each={numbered(4, "Button")}>{(name) => <Button>{name}</Button>}</For>;

test("pages over a first page that a function replaced do not come back over the old one", async () => {
  const applet = renderNews();
  await applet.settle();
  applet.navigator().replace(() => <TitleWindow title="Signed in" />);
  applet.navigator().push("story", { title: "Private" });
  await restart(applet);
  expect(applet.getByRole("region")).toHaveAccessibleName("Sections");
});

test("a page that is a bare Layer gets its focus back", async () => {
  await restart(
    await renderRoute(() => (
      <Layer>
        <Buttons />
      </Layer>
    )),
  );
  expect(focusedText()).toBe("Button 2");
});

test("a restored page that fails gets its focus back once Retry works", async () => {
  let fails = false;
  const applet = await renderRoute(() => {
    if (fails) throw new Error("No network");
    return <Buttons />;
  });
  fails = true;
  await restart(applet);
  applet.press("select");
  await restart(applet);
  fails = false;
  applet.press("select");
  expect(focusedText()).toBe("Button 2");
});

test("a key in a list that is still empty does not lose the saved row, unless it moves focus", async () => {
  const [rows, setRows] = createSignal(numbered(5, "Row"));
  const applet = await renderRoute(() => [<ListBox label="Rows" items={rows()} />, <Button>More</Button>]);
  for (const [key, focused] of [
    ["up", "Row 2"],
    ["down", "More"],
  ]) {
    applet.suspend();
    await applet.settle();
    applet.restart();
    setRows([]);
    await applet.settle();
    applet.press(key);
    setRows(numbered(5, "Row"));
    expect(focusedText()).toBe(focused);
  }
});

/** A persisted Navigator in a page of another. */
function renderNested(storage = createMemoryStorage()) {
  const navigators = {};
  const Page = (props) => {
    navigators[props.owner] = useNavigator();
    return <TitleWindow title={props.title} children={<Button>{props.title}</Button>} />;
  };
  const Wizard = () => (
    <Navigator persist="wizard" routes={{ step: () => <Page owner="inner" title="Step 2" /> }}>
      <Page owner="inner" title="Step 1" />
    </Navigator>
  );
  const applet = renderRigged(
    () => (
      <Navigator persist="main" routes={{ wizard: Wizard }}>
        <Page owner="outer" title="Home" />
      </Navigator>
    ),
    { storage },
  );
  async function act(owner, method, ...given) {
    await applet.settle();
    navigators[owner][method](...given);
    await applet.settle();
  }
  return { ...applet, act };
}

test.each([
  ["popped", ["pop"], ["push", "wizard"]],
  ["replaced", ["replace", "wizard"]],
])("a nested Navigator starts afresh once its page has been %s", async (_, ...steps) => {
  const { act } = renderNested();
  await act("outer", "push", "wizard");
  await act("inner", "push", "step");
  expect(focusedText()).toBe("Step 2");
  for (const step of steps) await act("outer", ...step);
  expect(focusedText()).toBe("Step 1");
});

test("a nested Navigator gets its pages back after a kill", async () => {
  const before = renderNested();
  await before.act("outer", "push", "wizard");
  await before.act("inner", "push", "step");
  before.unmount();
  await renderNested(before.storage).settle();
  expect(focusedText()).toBe("Step 2");
});
