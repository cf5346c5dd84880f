// These counts repeat exactly, where times do not. Lower one when you save work, and raise one only for a good reason.
import { createSignal, DEV, For, Show } from "solid-js";
import {
  Button,
  Label,
  ListBox,
  MenuItem,
  MessageDialog,
  Softkey,
  TextMenu,
  TitleWindow,
} from "solid-responder";
import { expect, onTestFinished, test, vi } from "vitest";
import { range } from "../../components/lists/rows.js";
import { renderRigged } from "../../support/rigged.js";

/** Renders an applet, and returns the function that counts all that an action and the frame after it cost. */
function renderCounted(content) {
  const solid = { made: 0, runs: 0 };
  // Only Solid's development build tells of its computations.
  DEV.hooks.afterCreateOwner = (owner) => {
    const { fn } = owner;
    if (!fn) return;
    solid.made++;
    owner.fn = (value) => (solid.runs++, fn(value));
  };
  onTestFinished(() => void (DEV.hooks.afterCreateOwner = null));
  const applet = renderRigged(() => (
    <TitleWindow title="Counts">
      {content()}
      <Softkey slot="left" onPress={() => {}}>
        New
      </Softkey>
    </TitleWindow>
  ));
  const { tree, host } = applet.application;
  const spies = ["measureText", "fillText", "fillRect", "fill", "clip"].map((name) =>
    vi.spyOn(host.surface.context, name),
  );
  const observer = new MutationObserver(() => undefined);
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  observer.observe(applet.handle.element, everything);
  let mutations = 0;

  function totals() {
    applet.repainted();
    const [measures, ...draws] = spies.map((spy) => spy.mock.calls.length);
    return {
      commits: tree.commit,
      responders: tree.lastId,
      ...solid,
      mutations: (mutations += observer.takeRecords().length),
      measures,
      draws: draws.reduce((sum, count) => sum + count),
    };
  }

  function costOf(action) {
    const before = totals();
    if (typeof action === "string") applet.press(action);
    else action();
    const changes = Object.entries(totals()).map(([name, count]) => [name, count - before[name]]);
    return Object.fromEntries(changes.filter(([, count]) => count > 0));
  }
  return { ...applet, costOf };
}

const Menu = (props) => (
  <TextMenu>
    <For each={range(props.count)}>
      {(index) => <MenuItem onSelect={props.onSelect}>Row {index}</MenuItem>}
    </For>
  </TextMenu>
);

test("a key in a TextMenu runs no computation, also when it scrolls", () => {
  const { costOf, press } = renderCounted(() => <Menu count={200} />);
  expect(costOf("down")).toEqual({ commits: 1, draws: 10 });
  press(...Array(100).fill("down"));
  expect(costOf("down")).toEqual({ commits: 1, draws: 20 });
});

test("a key that changes the softkeys is one commit too", () => {
  const { costOf, softkeys } = renderCounted(() => [
    <Button>One</Button>,
    <Button selectLabel="Other">Two</Button>,
  ]);
  expect(costOf("down")).toEqual({ commits: 1, draws: 25, measures: 1, mutations: 1 });
  expect(softkeys()[1]).toBe("Other");
});

test("one more MenuItem", () => {
  const [count, setCount] = createSignal(20);
  const { costOf } = renderCounted(() => <Menu count={count()} />);
  expect(costOf(() => setCount(21))).toEqual({
    commits: 1,
    draws: 2,
    made: 5,
    measures: 1,
    mutations: 5,
    responders: 1,
    runs: 8,
  });
});

test("a key in a ListBox, and one that scrolls a row in, cost the same in a list of any length", () => {
  const [short, long] = [50, 100_000].map((count) => {
    const { costOf, press, unmount } = renderCounted(() => <ListBox label="Rows" items={range(count)} />);
    press("down");
    const move = costOf("down");
    press(...Array(10).fill("down"));
    const scroll = costOf("down");
    unmount();
    return { move, scroll };
  });
  expect(long).toEqual(short);
  expect(long).toEqual({
    move: { commits: 1, draws: 10, mutations: 2, runs: 12 },
    scroll: { commits: 1, draws: 16, made: 3, measures: 1, mutations: 10, responders: 1, runs: 14 },
  });
});

test("opening a dialog, and closing it", () => {
  const [isOpen, setOpen] = createSignal(false);
  const { costOf } = renderCounted(() => [
    <Menu count={3} onSelect={() => setOpen(true)} />,
    <Show when={isOpen()}>
      <MessageDialog onClose={() => setOpen(false)}>Saved</MessageDialog>
    </Show>,
  ]);
  expect({ open: costOf("select"), close: costOf("select") }).toEqual({
    close: { commits: 1, draws: 19, mutations: 6, runs: 5 },
    open: { commits: 1, draws: 31, made: 30, measures: 3, mutations: 19, responders: 5, runs: 35 },
  });
});

test("finding where an ellipsis goes takes few measurements", () => {
  const [text, setText] = createSignal("Short");
  const { costOf } = renderCounted(() => <Label lines={1}>{text()}</Label>);
  const { measures } = costOf(() => setText("A second line about apricots, which is far too long to fit"));
  expect(measures).toEqual(3);
});
