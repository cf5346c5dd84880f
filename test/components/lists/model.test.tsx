import fc from "fast-check";
import { createSignal } from "solid-js";
import { Label, ListBox, TitleWindow } from "solid-responder";
import { expect, test } from "vitest";
import { renderRigged } from "../../support/rigged.js";
import { viewOf } from "./rows.js";

const PADDING = 8;
const height = fc.constantFrom(26, 26, 26, 41, 70, 130, 400);
const at = fc.nat(60);
const action = fc.oneof(
  { weight: 6, arbitrary: fc.record({ key: fc.constantFrom("down", "down", "up") }) },
  fc.record({ insert: at, height }),
  fc.record({ remove: at }),
  fc.record({ removeCurrent: fc.constant(true) }),
  fc.record({ resize: at, height }),
  fc.record({ reverse: fc.constant(true) }),
);

/** A list that knows every row's height, and so its whole extent. */
function createModel(heights, gap, view) {
  let nextId = 0;
  const model = {
    items: heights.map((each) => ({ id: nextId++, height: each })),
    index: 0,
    offset: 0,
    act,
    rows,
  };
  const size = (index) => model.items[index].height + PADDING;
  const start = (index) =>
    model.items.slice(0, index).reduce((sum, item) => sum + item.height + PADDING + gap, 0);
  const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

  function move(by) {
    const unseen = by > 0 ? model.offset + size(model.index) - view : -model.offset;
    if (unseen > 0) model.offset -= by * Math.min(unseen, Math.ceil(view * 0.4));
    else if (model.items[model.index + by]) {
      model.offset += start(model.index + by) - start(model.index);
      model.index += by;
    }
  }

  function act(step) {
    const { items } = model;
    const { id } = items[model.index];
    const gone = step.removeCurrent ? model.index : step.remove % items.length;
    if (step.key) move(step.key === "down" ? 1 : -1);
    else {
      if ("insert" in step)
        model.items = items.toSpliced(step.insert, 0, { id: nextId++, height: step.height });
      if (gone >= 0 && items.length > 1) model.items = items.toSpliced(gone, 1);
      if (step.reverse) model.items = items.toReversed();
      if ("resize" in step)
        model.items = items.map((item, index) =>
          index === step.resize % items.length ? { ...item, height: step.height } : item,
        );
      const found = model.items.findIndex((item) => item.id === id);
      model.index = found >= 0 ? found : Math.min(model.index, model.items.length - 1);
      if (found < 0) model.offset = Math.max(0, model.offset);
    }
    const spare = view - size(model.index);
    const top = start(model.index);
    const scroll = top - clamp(model.offset, Math.min(0, spare), Math.max(0, spare));
    model.offset = top - clamp(scroll, 0, Math.max(0, start(model.items.length) - gap - view));
  }

  function rows() {
    return model.items
      .map((item, index) => ({
        text: String(item.id),
        top: start(index) - start(model.index) + model.offset,
        height: size(index),
        current: index === model.index,
      }))
      .filter((row) => row.top < view && row.top + row.height > 0);
  }
  return model;
}

test("through random edits and keys, rows lie where a plain model puts them, and paint as a full repaint does", () => {
  const property = fc.property(
    fc.array(height, { minLength: 1, maxLength: 25, size: "max" }),
    fc.constantFrom(0, 5),
    fc.array(action, { maxLength: 40, size: "max" }),
    (heights, gap, steps) => {
      const model = createModel(heights, gap, 238);
      const [items, setItems] = createSignal(model.items);
      const applet = renderRigged(() => (
        <TitleWindow title="List">
          <ListBox items={items()} getKey={(item) => item.id} gap={gap}>
            {(item) => <Label height={item.height}>{item.id}</Label>}
          </ListBox>
        </TitleWindow>
      ));
      try {
        for (const step of steps) {
          model.act(step);
          if (step.key) applet.press(step.key);
          else setItems(model.items);
          expect(viewOf(applet).rows).toEqual(model.rows());
          expect(document.activeElement.textContent).toBe(String(model.items[model.index].id));
          expect(applet.pixels().equals(applet.freshPixels())).toBe(true);
        }
      } finally {
        applet.unmount();
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
}, 60_000);
