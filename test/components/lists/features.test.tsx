import { createResource, createSignal, ErrorBoundary, Show, startTransition, Suspense } from "solid-js";
import { createStore, produce } from "solid-js/store";
import {
  arabic,
  Browser,
  Button,
  Label,
  Combobox,
  Editbox,
  ListBox,
  Softkey,
  Table,
  TitleWindow,
  Toast,
} from "solid-responder";
import { describe, expect, test, vi } from "vitest";
import { overlaps } from "../../../src/engine/geometry/rect.js";
import { rectWithin } from "../../../src/engine/tree/regions.js";
import { renderRigged } from "../../support/rigged.js";
import { descendants, focusedText, names, range, times, viewOf } from "./rows.js";

const inWindow = (content, options) =>
  renderRigged(() => <TitleWindow title="List">{content()}</TitleWindow>, options);
const all = ({ application }) => descendants(application.tree.root);
const textsAfter = (applet, ...keys) => keys.map((key) => (applet.press(key), focusedText()));

describe("sections", () => {
  const headers = (applet) =>
    all(applet)
      .filter((each) => each.component === "ListHeader")
      .map((each) => [each.content.text, rectWithin(each, each.parent).y]);

  test("a header sticks to the top, takes no focus, and never covers the focused row", () => {
    const applet = inWindow(() => (
      <ListBox items={range(100)} groupBy={(item) => Math.floor(item / 20)} header={(key) => `Part ${key}`} />
    ));
    applet.press(...times(15, "down"));
    expect(headers(applet)).toEqual([["Part 0", 0]]);
    expect(textsAfter(applet, ...times(6, "down")).join()).toBe("16,17,18,19,20,21");
    expect(applet.getByRole("option", { name: "20" })).toBeTruthy();
    applet.press(...times(12, "up"));
    expect(viewOf(applet).current.top).toBe(
      all(applet).find((each) => each.component === "ListHeader").bounds.height,
    );
  });

  test("an item that changes its section in a store moves under a new header", () => {
    const [items, setItems] = createStore(range(3).map((id) => ({ id, day: "Today" })));
    const applet = inWindow(() => (
      <ListBox items={items} groupBy={(item) => item.day}>
        {(item) => item.id}
      </ListBox>
    ));
    setItems(1, "day", "Later");
    expect(headers(applet).map(([text]) => text)).toEqual(["Today", "Later", "Today"]);
  });
});

describe("a grid", () => {
  test("arrows move by line and column, and each section begins a line", () => {
    const applet = inWindow(() => <ListBox items={range(50)} columns={3} groupBy={(item) => item < 4} />);
    expect(textsAfter(applet, "right", "right", "down", "down", "right", "down", "up", "up", "left")).toEqual(
      ["1", "2", "3", "4", "5", "8", "5", "3", "2"],
    );
  });

  test("it is mirrored from right to left", () => {
    const applet = inWindow(() => <ListBox items={range(50)} columns={3} />, { locale: arabic });
    const before = rectWithin(applet.application.tree.focusTarget).x;
    expect(textsAfter(applet, "left")).toEqual(["1"]);
    expect(rectWithin(applet.application.tree.focusTarget).x).toBeLessThan(before);
  });

  test.each([0, 1.5, NaN, 1000])("columns={%d} is refused", (columns) => {
    expect(() => inWindow(() => <ListBox items={[1]} columns={columns} />)).toThrow(/columns=.*whole number/);
  });
});

test("a row of items scrolls sideways, stops at its end, and keeps its place", () => {
  const applet = inWindow(() => [<ListBox items={names(30)} direction="row" />, <Button>Below</Button>]);
  applet.press(...times(40, "right"));
  expect(applet.getAllByRole("option").length).toBeLessThan(6);
  expect(textsAfter(applet, "right", "down", "up")).toEqual(["Item 29", "Below", "Item 29"]);
});

test("select toggles a row of a selection", () => {
  const [selection, setSelection] = createSignal(["Item 2"]);
  const applet = inWindow(() => (
    <ListBox items={names(50)} selection={selection()} onSelectionChange={setSelection} />
  ));
  applet.press("select", "down", "down", "select", "down", "select");
  expect(selection()).toEqual(["Item 0", "Item 3"]);
  expect(applet.getAllByRole("option", { selected: true }).map((each) => each.textContent)).toEqual(
    selection(),
  );
  expect(applet.getByRole("listbox").getAttribute("aria-multiselectable")).toBe("true");
});

test("focus passes over disabled rows, and leaves one that becomes so", () => {
  const [off, setOff] = createSignal([0, 2, 3, 9]);
  const applet = inWindow(() => <ListBox items={range(10)} isDisabled={(item) => off().includes(item)} />);
  expect([focusedText(), ...textsAfter(applet, "up", "down")]).toEqual(["1", "1", "4"]);
  setOff([4, 9]);
  expect([focusedText(), ...textsAfter(applet, ...times(3, "down"))]).toEqual(["5", "6", "7", "8"]);
});

test("a short chat sits at the bottom, and without a highlight only its content shows focus", () => {
  const applet = inWindow(() => <ListBox items={["a", "b"]} followEnd highlight={false} />);
  const { height, current } = viewOf(applet);
  expect(current.top + current.height).toBe(height);
  expect(applet.colorAt(120, rectWithin(applet.application.tree.focusTarget).y + 5)).toBe("#ffffff");
});

test("older items that onStartReached adds leave the view where it is", () => {
  const [first, setFirst] = createSignal(100);
  const applet = inWindow(() => (
    <ListBox items={range(120).slice(first())} followEnd onStartReached={() => setFirst(first() - 20)} />
  ));
  applet.press(...times(15, "up"));
  expect(first()).toBe(100);
  applet.press("up");
  expect(first()).toBe(80);
  expect(viewOf(applet).current).toMatchObject({ text: "103", top: 0 });
});

test("its handle scrolls by key and by pixels, and onScroll hears of it", () => {
  let list;
  const onScroll = vi.fn();
  const applet = inWindow(() => (
    <ListBox ref={(ref) => (list = ref)} items={range(1000)} onScroll={onScroll} />
  ));
  expect([list.scrollToKey(500, { align: "start" }), list.scrollToKey(-1)]).toEqual([true, false]);
  expect(viewOf(applet).current).toMatchObject({ text: "500", top: 0 });
  expect(onScroll).toHaveBeenLastCalledWith(expect.objectContaining({ y: 17_000, extentHeight: 34_000 }));
  list.scrollTo({ y: 350 });
  expect(list.scroll.y).toBe(350);
});

test("with loop, the ends lead to each other", () => {
  const applet = inWindow(() => <ListBox items={range(1000)} loop />);
  expect(textsAfter(applet, "up", "down")).toEqual(["999", "0"]);
});

test("a list that was never entered stays at its top through a search", async () => {
  const [query, setQuery] = createSignal("");
  const onChange = vi.fn();
  const applet = inWindow(() => [
    <Editbox label="Search" value={query()} onChange={setQuery} />,
    <ListBox items={names(500).filter((name) => name.includes(query()))} onChange={onChange} />,
  ]);
  for (const text of ["4", "49", "499", "49", "4", ""]) setQuery(text);
  expect(viewOf(applet).current).toMatchObject({ text: "Item 0", top: 0 });
  expect(onChange).not.toHaveBeenCalled();
});

describe("jumping", () => {
  const WORDS = [
    "1999",
    "2024",
    "Accra",
    "Bamako",
    "Bogotá",
    "Brno",
    "Cairo",
    "Évora",
    "Lima",
    "Quito",
    "Rome",
  ];

  test.each([
    ["7", "Quito"],
    ["777", "Rome"],
    ["22", "Bamako"],
    ["22777", "Brno"],
    ["276", "Brno"],
    ["3", "Évora"],
    ["20", "2024"],
    ["9", "1999"],
  ])("the digits %s go to %s", (digits, word) => {
    inWindow(() => <ListBox items={WORDS} />).press(...digits);
    expect(focusedText()).toBe(word);
  });

  test("after a pause a key begins afresh, and a Combobox takes letters", async () => {
    const applet = inWindow(() => <Combobox label="City" options={WORDS} />);
    applet.press("select", "5");
    applet.advance(1000);
    expect(textsAfter(applet, "3")).toEqual(["Évora"]);
    applet.advance(1000);
    for (const key of "br")
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    expect(focusedText()).toBe("Brno");
  });
});

test("a toast lends its action to a softkey, and keeps clear of the focused row", () => {
  const [shows, setShows] = createSignal(true);
  const [onAction, onOptions] = [vi.fn(), vi.fn()];
  const applet = inWindow(() => [
    <ListBox items={names(30)} />,
    <Softkey slot="options" onPress={onOptions} children="Options" />,
    <Softkey slot="back" onPress={onOptions} children="Back" />,
    <Show when={shows()}>
      <Toast action="Undo" onAction={onAction} onClose={() => setShows(false)} children="Deleted" />
    </Show>,
  ]);
  const toast = all(applet).find((each) => each.component === "Toast");
  for (const key of [...times(10, "down"), ...times(10, "up")]) {
    applet.press(key);
    expect(overlaps(toast.bounds, rectWithin(applet.application.tree.focusTarget))).toBe(false);
  }
  applet.press("soft-left");
  expect([onAction.mock.calls.length, onOptions.mock.calls.length, shows()]).toEqual([1, 0, false]);
  applet.press("soft-left");
  expect(onOptions).toHaveBeenCalledOnce();
});

test("the cells of a table's focused row slide until their ends have shown", () => {
  const columns = range(3).map((index) => ({ title: `C${index}`, cell: (item) => `${item} is rather long` }));
  const applet = inWindow(() => <Table items={names(3)} columns={columns} />, {
    width: 128,
    height: 160,
    largeText: true,
  });
  applet.advance(1500);
  const slid = all(applet).filter((each) => each.props.marqueeOffset > 0);
  expect(slid.map((each) => each.content.text)).toEqual(times(3, "Item 0 is rather long"));
});

test("of a long store, only the items near the view are read, at first and after an insertion", () => {
  const getKey = vi.fn((item) => item.id);
  const [items, setItems] = createStore(range(10_000).map((id) => ({ id })));
  const applet = inWindow(() => <ListBox items={items} getKey={getKey} children={(item) => item.id} />);
  applet.press("down");
  setItems((before) => [{ id: -1 }, ...before]);
  expect(focusedText()).toBe("1");
  expect(new Set(getKey.mock.calls.map(([item]) => item.id)).size).toBeLessThan(30);
});

test("long runs of disabled rows can be read to both ends, and not chosen", () => {
  const [onSelect, onEndReached] = [vi.fn(), vi.fn()];
  const applet = inWindow(() => (
    <ListBox
      items={range(40)}
      isDisabled={(item) => item < 12 || item > 25}
      onSelect={onSelect}
      onEndReached={onEndReached}
    />
  ));
  applet.press(...times(50, "down"), "select");
  expect([focusedText(), document.activeElement.getAttribute("aria-disabled")]).toEqual(["39", "true"]);
  applet.press(...times(50, "up"), "select");
  expect([focusedText(), onSelect.mock.calls.length, onEndReached.mock.calls.length]).toEqual(["0", 0, 1]);
});

test("a chat follows its end through a disabled message", () => {
  const [count, setCount] = createSignal(20);
  const applet = inWindow(() => (
    <ListBox items={range(count())} followEnd isDisabled={(item) => item === 20} />
  ));
  for (const each of [21, 22]) setCount(each);
  expect(viewOf(applet).current.text).toBe("21");
});

test("a window does not jump while a taller list in it scrolls", () => {
  const applet = inWindow(() => [
    <Label height={200} />,
    <ListBox height={400} items={range(50)} />,
    <Label height={100} />,
  ]);
  const tops = times(30, "down").map(
    (key) => (applet.press(key), rectWithin(applet.application.tree.focusTarget).y),
  );
  expect(new Set(tops.slice(3))).toEqual(new Set([248]));
});

test("a store that a pending transition has cut short works as it shows", async () => {
  const [query, setQuery] = createSignal(0);
  const [items, setItems] = createStore(range(5).map((id) => ({ id })));
  const applet = inWindow(() => {
    const [data] = createResource(query, (each) => (each ? new Promise(() => {}) : "Ready"));
    return (
      <Suspense>
        <Label>{data()}</Label>
        <ListBox items={items} getKey={(item) => item.id} defaultValue={4} children={(item) => item.id} />
      </Suspense>
    );
  });
  void startTransition(() => (setQuery(1), setItems(produce((all) => all.splice(1)))));
  await applet.settle();
  expect(textsAfter(applet, "up", "up")).toEqual(["3", "2"]);
  setQuery(0);
  await applet.settle();
});

test("what groupBy throws goes to the boundary, and the screen goes on", () => {
  const [text, setText] = createSignal("Before");
  const applet = inWindow(() => [
    <Label>{text()}</Label>,
    <ErrorBoundary fallback={(error) => error && "Failed"}>
      <ListBox items={range(9)} groupBy={(item) => item.no.such} />
    </ErrorBoundary>,
  ]);
  setText("After");
  expect(applet.getByRole("region").textContent).toMatch(/After.*Failed/);
});

test("select first shows a Browser's link that its window hides", () => {
  const onNavigate = vi.fn();
  const html = `${"<p>a</p>".repeat(6)}<a href="/x">x</a>`;
  const applet = inWindow(() => [
    <Label height={100} />,
    <Browser height={230} html={html} onNavigate={onNavigate} />,
  ]);
  applet.press("select");
  expect(onNavigate).not.toHaveBeenCalled();
  applet.press("select");
  expect(onNavigate).toHaveBeenCalledOnce();
});
