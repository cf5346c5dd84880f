import userEvent from "@testing-library/user-event";
import { createResource, createSignal, Suspense } from "solid-js";
import { Editbox, ListBox, TabPane, Tabs, TitleWindow } from "solid-responder";
import { expect, test, vi } from "vitest";
import { renderRigged } from "../../support/rigged.js";
import { focusedText, names, times, viewOf } from "./rows.js";

const inWindow = (content, options?) =>
  renderRigged(() => <TitleWindow title="List">{content()}</TitleWindow>, options);

test("in Tabs, left and right switch panes, and each list keeps its place", () => {
  const list = inWindow(() => (
    <Tabs>
      <TabPane label="One">
        <ListBox items={names(100)} />
      </TabPane>
      <TabPane label="Two">
        <ListBox items={names(100)} defaultValue="Item 60" />
      </TabPane>
    </Tabs>
  ));
  list.press(...times(40, "down"), "up");
  const before = list.pixels();
  list.press("right");
  expect(focusedText()).toBe("Item 60");
  list.press("left");
  expect(focusedText()).toBe("Item 39");
  expect(list.pixels().equals(before)).toBe(true);
});

test("a search field above it keeps focus while it filters, through no matches and back", async () => {
  const [query, setQuery] = createSignal("");
  const { getByRole } = inWindow(() => [
    <Editbox label="Search" onChange={setQuery} />,
    <ListBox items={names(500).filter((name) => name.includes(query()))} />,
  ]);
  await userEvent.keyboard("42x");
  expect(getByRole("status")).toHaveTextContent("No items");
  await userEvent.keyboard("{Backspace}");
  expect(getByRole("textbox")).toHaveFocus();
  await userEvent.keyboard("{ArrowDown}");
  expect(focusedText()).toBe("Item 42");
  await userEvent.keyboard("{ArrowUp}");
  expect(getByRole("textbox")).toHaveFocus();
});

test("it fills its window once Suspense shows it", async () => {
  const loading = Promise.resolve(names(100));
  const list = inWindow(() => {
    const [items] = createResource(() => loading);
    return (
      <Suspense fallback="Loading">
        <ListBox items={items()} />
      </Suspense>
    );
  });
  expect(await list.findByRole("option", { name: "Item 0" })).toHaveFocus();
  expect(viewOf(list).rows).toHaveLength(7);
});

test("onEndReached may add items at once, one at a time, until the view is full", () => {
  const [items, setItems] = createSignal(names(1));
  const list = inWindow(() => (
    <ListBox items={items()} onEndReached={() => setItems(names(items().length + 1))} />
  ));
  expect(viewOf(list).rows).toHaveLength(7);
  expect(items()).toHaveLength(11);
});

test("other items altogether reach their own end", () => {
  const [items, setItems] = createSignal(names(5));
  const onEndReached = vi.fn();
  inWindow(() => <ListBox items={items()} onEndReached={onEndReached} />);
  setItems(names(4));
  expect(onEndReached).toHaveBeenCalledTimes(1);
  setItems(["A", "B"]);
  expect(onEndReached).toHaveBeenCalledTimes(2);
});

test("a row of Arabic on the smallest screen is no higher than any other", () => {
  const list = inWindow(() => <ListBox items={["Hello", "مرحبا"]} />, { width: 128, height: 160 });
  expect(viewOf(list).rows.map((row) => row.height)).toEqual([22, 22]);
});
