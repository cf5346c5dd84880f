import userEvent from "@testing-library/user-event";
import { createSignal } from "solid-js";
import { Table, TitleWindow } from "solid-responder";
import { expect, test, vi } from "vitest";
import { rectWithin } from "../../../src/engine/tree/regions.js";
import { expectReferenceScreens } from "../../support/reference-screen.js";
import { renderRigged } from "../../support/rigged.js";
import { descendants, range, times } from "./rows.js";

const columns = [
  { title: "Name", cell: (id) => (id === 2 ? "A name far too long for its column" : `Player ${id}`) },
  { title: "Score", width: 50, align: "end", cell: (id) => id * 10 },
];
const scores = (props) => () => (
  <TitleWindow title="Scores">
    <Table label="Scores" items={range(1000)} columns={columns} {...props} />
  </TitleWindow>
);

test("the header stays while rows scroll, and select chooses the focused row", () => {
  const onSelect = vi.fn();
  const { press, getByRole, getAllByRole } = renderRigged(scores({ onSelect }));
  press(...times(30, "down"), "select");
  expect(getByRole("grid", { name: "Scores" })).toHaveAttribute("aria-rowcount", "1001");
  expect(getAllByRole("columnheader").map((each) => each.textContent)).toEqual(["Name", "Score"]);
  const row = getByRole("row", { selected: true });
  expect(row).toHaveFocus();
  expect(row).toHaveAttribute("aria-rowindex", "32");
  expect(row).toContainElement(getByRole("gridcell", { name: "300" }));
  expect(getAllByRole("row").length).toBeLessThan(10);
  expect(onSelect.mock.calls).toEqual([[30]]);
});

test("a click on a cell chooses its row in a controlled table", async () => {
  const [value, setValue] = createSignal(0);
  const onSelect = vi.fn();
  const { getByRole } = renderRigged(() => (
    <Table grow items={range(9)} columns={columns} value={value()} onChange={setValue} onSelect={onSelect} />
  ));
  await userEvent.click(getByRole("gridcell", { name: "Player 3" }));
  expect(value()).toBe(3);
  expect(onSelect.mock.calls).toEqual([[3]]);
});

test.each([
  [{}, 1],
  [{ width: 128, height: 160 }, 1],
  [{ locale: "ar" }, -1],
])("with %j, cells lie under their titles, in reading order", (options, order) => {
  const { application } = renderRigged(scores({}), options);
  const spans = descendants(application.tree.root)
    .filter((each) => ["gridcell", "columnheader"].includes(each.props.role))
    .map((each) => ({ x: rectWithin(each).x, width: each.bounds.width }));
  expect(spans.length).toBeGreaterThan(6);
  expect(spans).toEqual(spans.map((_, index) => spans[index % 2]));
  expect(Math.sign(spans[1].x - spans[0].x)).toBe(order);
});

test("an empty table keeps its header", () => {
  const { getByRole, getAllByRole } = renderRigged(scores({ items: [], empty: "No scores yet" }));
  expect(getAllByRole("row")).toHaveLength(1);
  expect(getByRole("status")).toHaveTextContent("No scores yet");
});

test.each([
  [[], /<Table> got no columns/],
  [[{ title: "Name" }], /<Table> got columns\[0\] without a cell/],
])("columns of %j are refused by name", (faulty, message) => {
  const onError = vi.fn();
  renderRigged(scores({ columns: faulty }), { onError });
  expect(onError.mock.calls[0][0].message).toMatch(message);
});

test("it looks like its reference", () =>
  expectReferenceScreens("table", scores({}), ({ press }) => press("down")));
