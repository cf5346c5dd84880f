import { For } from "solid-js";
import { Browser, Editbox, ListBox, Table, TitleWindow, useTheme } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import { names } from "./rows.js";

function renderAfterFields(count, View, props, { window, ...options } = {}) {
  const made = {};
  function Form() {
    made.row = useTheme()().sizes.row;
    return (
      <TitleWindow title="Form" {...window} ref={(ref) => (made.window = ref)}>
        <For each={names(count)}>{(name) => <Editbox label={name} />}</For>
        <View {...props} ref={(ref) => (made.view = ref)} />
      </TitleWindow>
    );
  }
  renderApplet(() => <Form />, options).advance(16);
  return made;
}

const items = names(50);

test.each([
  ["a ListBox", 3, ListBox, { items }],
  ["a ListBox of two", 2, ListBox, { items: names(2) }],
  ["a Table", 4, Table, { items, columns: [{ title: "Name", cell: String }] }],
  ["a Browser", 3, Browser, { html: items.join("<p>") }],
  ["a short Browser", 2, Browser, { html: "Short" }],
])("%s after ten fields is %i rows high", (_, rows, View, props) => {
  const { view, row } = renderAfterFields(10, View, props);
  expect(view.bounds.height).toBe(rows * row);
});

test.each([
  { width: 128, height: 160 },
  { width: 320, height: 240, largeText: true },
  { window: { height: 170 } },
])("a list and a field both fit in a small window: %j", (options) => {
  const { view, window } = renderAfterFields(1, ListBox, { items }, options);
  const bottom = ({ screenBounds }) => screenBounds.y + screenBounds.height;
  expect(bottom(view)).toBeLessThan(bottom(window));
});
