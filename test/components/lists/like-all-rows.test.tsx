import fc from "fast-check";
import { createSignal, For, Show } from "solid-js";
import { createStore, reconcile } from "solid-js/store";
import { arabic, Layer, ListBox, Responder } from "solid-responder";
import { expect, test } from "vitest";
import { rectWithin } from "../../../src/engine/tree/regions.js";
import { renderRigged } from "../../support/rigged.js";
import { descendants } from "./rows.js";

const [WIDTH, HEIGHT, HEADER, GUTTER] = [128, 160, 17, 6];
const size = fc.constantFrom(20, 20, 20, 33, 70, 200);
const at = fc.nat(80);
const action = fc.oneof(
  { weight: 7, arbitrary: fc.record({ key: fc.constantFrom("down", "down", "up", "left", "right") }) },
  fc.record({ insert: at, size }),
  fc.record({ remove: at }),
  fc.record({ resize: at, size }),
);
const shape = fc.record({
  form: fc.constantFrom("column", "column", "row", 2, 3),
  gap: fc.constantFrom(0, 4),
  sections: fc.constantFrom(0, 0, 2, 7),
  rightToLeft: fc.boolean(),
  inStore: fc.boolean(),
});

function Cell(props) {
  return (
    <Responder
      width={props.isRow ? props.item.size : undefined}
      height={props.isRow ? 40 : props.item.size}
      background={props.focused ? "accent" : `hsl(${props.item.id * 37}, 60%, 80%)`}
      lines={1}
    >
      {props.item.id}
    </Responder>
  );
}

const Header = (props) => (
  <Responder
    {...props}
    height={HEADER}
    background="control"
    color="mutedText"
    justify="center"
    padding={{ horizontal: 4 }}
    fontSize={9}
    bold
    lines={1}
  />
);

function linesOf(items, columns, hasSections) {
  const lines = [];
  for (const item of items) {
    const last = lines.at(-1);
    const isHeaded = hasSections && last?.items[0].section !== item.section;
    if (last && !isHeaded && last.items.length < columns) last.items.push(item);
    else lines.push({ items: [item], isHeaded });
  }
  return lines;
}

/** Every row, laid out by the plain scroller. */
function AllRows(props) {
  const { isRow, columns, gap } = props;
  return (
    <Responder
      ref={props.ref}
      scroll
      scrollbar={false}
      focusable={false}
      grow={!isRow}
      direction={isRow ? "row" : "column"}
      gap={gap}
      gutter={GUTTER}
    >
      <For each={props.lines}>
        {(line) => (
          <>
            <Show when={line.isHeaded}>
              <Header component="Header">{line.items[0].section}</Header>
            </Show>
            <Responder component="Line" direction="row" gap={gap} align="center">
              <For each={Array.from({ length: columns }, (_, column) => line.items[column])}>
                {(item) => (
                  <Responder label={String(item?.id)} width={isRow ? undefined : 0} grow={!isRow}>
                    <Show when={item}>
                      <Cell item={item} isRow={isRow} focused={item.id === props.focused} />
                    </Show>
                  </Responder>
                )}
              </For>
            </Responder>
          </>
        )}
      </For>
    </Responder>
  );
}

function edit(items, step, newId) {
  const index = (step.insert ?? step.remove ?? step.resize) % items.length;
  if ("insert" in step) return items.toSpliced(index, 0, { ...items[index], id: newId, size: step.size });
  if ("remove" in step) return items.length > 1 ? items.toSpliced(index, 1) : items;
  return items.with(index, { ...items[index], size: step.size });
}

/** The thumb of a windowed list is an estimate, so the gutter is left out. */
function withoutGutter(pixels, isRow, rightToLeft) {
  const copy = Buffer.from(pixels);
  for (let y = 0; y < HEIGHT; y++) {
    const [from, to] = isRow ? [0, y >= 40 ? WIDTH : 0] : rightToLeft ? [0, GUTTER] : [WIDTH - GUTTER, WIDTH];
    copy.fill(0, 4 * (y * WIDTH + from), 4 * (y * WIDTH + to));
  }
  return copy;
}

function check({ form, gap, sections, rightToLeft, inStore }, sizes, steps) {
  const isRow = form === "row";
  const columns = typeof form === "number" ? form : 1;
  const hasSections = sections > 0 && !isRow;
  const options = { width: WIDTH, height: HEIGHT, locale: rightToLeft ? arabic : undefined };
  let items = sizes.map((each, id) => ({ id, size: each, section: `S${Math.floor(id / (sections || 1))}` }));
  const [array, setArray] = createSignal(items);
  const [store, setStore] = createStore(structuredClone(items));
  const [value, setValue] = createSignal(0);
  const [plain, setPlain] = createSignal({ lines: [] });
  const [sticky, setSticky] = createSignal();
  let scroller;

  const windowed = renderRigged(
    () => (
      <Layer fullscreen background="background">
        <ListBox
          items={inStore ? store : array()}
          getKey={(item) => item.id}
          value={value()}
          onChange={setValue}
          highlight={false}
          gap={gap}
          columns={columns}
          direction={isRow ? "row" : "column"}
          groupBy={hasSections ? (item) => item.section : undefined}
          header={(section) => (
            <Responder height={HEADER - 2} justify="center" fontSize={9} lines={1}>
              {section}
            </Responder>
          )}
        >
          {(item, row) => <Cell item={item} isRow={isRow} focused={row.focused} />}
        </ListBox>
      </Layer>
    ),
    options,
  );
  const whole = renderRigged(
    () => (
      <Layer fullscreen background="background">
        <AllRows ref={(ref) => (scroller = ref)} {...plain()} isRow={isRow} columns={columns} gap={gap} />
        <Show when={sticky()}>
          <Header {...sticky()} />
        </Show>
      </Layer>
    ),
    options,
  );
  const all = (applet) => descendants(applet.application.tree.root);
  const startOf = (responder) => {
    const { x, y, width } = rectWithin(responder);
    return isRow ? (rightToLeft ? WIDTH - x - width : x) : y;
  };

  /** Scrolls the plain rows until the focused one lies where the list has it. Its ends limit that, as they must the list. */
  function align() {
    const line = all(whole).find((each) => each.props.label === String(value())).parent;
    const by = startOf(line) - startOf(windowed.application.tree.focusTarget);
    scroller.scrollTo(isRow ? { x: scroller.scroll.x + by } : { y: scroller.scroll.y + by });
    const headers = all(whole).filter((each) => each.component === "Header");
    const stuck = headers.findLastIndex((header) => startOf(header) <= 0);
    const next = headers[stuck + 1];
    setSticky(
      headers[stuck] && {
        y: Math.min(0, next ? startOf(next) - gap - HEADER : 0),
        width: headers[stuck].bounds.width,
        children: headers[stuck].content.text,
      },
    );
  }

  try {
    steps.forEach((step, index) => {
      if (step.key) windowed.press(step.key);
      else items = edit(items, step, 100 + index);
      setArray(items);
      setStore(reconcile(structuredClone(items)));
      setPlain({ lines: linesOf(items, columns, hasSections), focused: value() });
      align();
      const [ours, theirs] = [windowed, whole].map((each) =>
        withoutGutter(each.pixels(), isRow, rightToLeft),
      );
      expect(ours.equals(theirs), `after step ${index}`).toBe(true);
    });
  } finally {
    windowed.unmount();
    whole.unmount();
  }
}

test("through random keys and edits, a windowed list looks like the same rows all laid out", () => {
  const sizes = fc.array(size, { minLength: 1, maxLength: 24, size: "max" });
  const steps = fc.array(action, { minLength: 1, maxLength: 20, size: "max" });
  fc.assert(fc.property(shape, sizes, steps, check), {
    seed: 17,
    numRuns: 40 * Number(process.env.PROPERTY_RUNS ?? 1),
  });
}, 600_000);
