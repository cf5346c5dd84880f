import { createSignal } from "solid-js";
import { ListBox, TitleWindow } from "solid-responder";
import { expect, test } from "vitest";
import { renderRigged } from "../../support/rigged.js";
import { descendants, range, times } from "./rows.js";

function renderCounted(count, props = {}) {
  const counts = { reads: 0, keys: 0, renders: 0 };
  const counted = (array) => new Proxy(array, { get: (target, name) => (counts.reads++, target[name]) });
  const [items, setItems] = createSignal(counted(range(count)));
  const applet = renderRigged(() => (
    <TitleWindow title="List">
      <ListBox items={items()} getKey={(item) => (counts.keys++, item)} {...props}>
        {(item) => (counts.renders++, `Item ${item}`)}
      </ListBox>
    </TitleWindow>
  ));
  function workOf(act) {
    Object.assign(counts, { reads: 0, keys: 0, renders: 0 });
    act();
    const responders = descendants(applet.application.tree.root).length;
    return { ...counts, responders, elements: applet.container.querySelectorAll("*").length };
  }
  return { ...applet, workOf, setItems: (array) => setItems(counted(array)) };
}

test.each([
  ["a list", {}],
  ["sections", { groupBy: (item) => Math.floor(item / 10) }],
  ["a grid", { columns: 2 }],
  ["a grid in sections", { columns: 2, groupBy: (item) => Math.floor(item / 10) }],
])("in %s, a key costs the same among 1,000,000 items as among 200", (_, props) => {
  const [few, many] = [200, 1_000_000].map((count) => {
    const { workOf, press, unmount } = renderCounted(count, { defaultValue: count / 2, ...props });
    const work = [...times(12, "down"), "right", "left", "left", "up"].map((key) => workOf(() => press(key)));
    unmount();
    return work;
  });
  expect(many).toEqual(few);
  expect(Math.max(...many.slice(0, 12).map((work) => work.renders))).toBe(props.columns ?? 1);
});

test("new items cost one pass at most, and next to nothing if the focused one stayed", () => {
  const { workOf, setItems } = renderCounted(10_000, { defaultValue: 10 });
  expect(workOf(() => setItems(range(20_000))).keys).toBeLessThan(100);
  expect(workOf(() => setItems(range(20_000).reverse())).keys).toBeLessThan(20_100);
  expect(workOf(() => setItems(range(20_000).filter((item) => item !== 10))).keys).toBeLessThan(20_100);
});

test("a move within the view repaints two rows, and then no frame is due", () => {
  const { press, repainted } = renderCounted(1000);
  press(...times(20, "down"), "up");
  repainted();
  press("up");
  expect(repainted().reduce((sum, rect) => sum + rect.height, 0)).toBe(2 * 34);
  expect(repainted()).toEqual([]);
});

test("a key is one commit, whether it scrolls or not", () => {
  const { press, application } = renderCounted(1000);
  const before = application.tree.commit;
  press(...times(20, "down"), "up");
  expect(application.tree.commit - before).toBe(21);
});
