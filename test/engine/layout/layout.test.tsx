import { batch, createEffect, createSignal, For, Show } from "solid-js";
import { Column, Label, Responder, Row, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";

function widthsOf(children, rowProps) {
  const refs = [];
  renderApplet(() => (
    <Row {...rowProps}>
      <For each={children}>{(props) => <Responder {...props} ref={(ref) => refs.push(ref)} />}</For>
    </Row>
  ));
  return refs.map((ref) => ref.bounds.width);
}

test("shares are whole pixels that add up", () => {
  expect(widthsOf([{ grow: 1 }, { grow: 1 }, { grow: 1 }], { width: 100 })).toEqual([33, 34, 33]);
});

test("what a limit keeps one child from taking or giving goes to the others", () => {
  expect(widthsOf([{ grow: 1, maxWidth: 20 }, { grow: 1, maxWidth: 90 }, { grow: 1 }])).toEqual([
    20, 90, 130,
  ]);
  expect(
    widthsOf([
      { width: 200, shrink: 1, minWidth: 180 },
      { width: 200, shrink: 1 },
    ]),
  ).toEqual([180, 60]);
});

test("in a row, the label that grows is the one that wraps", () => {
  let title, time;
  renderApplet(() => (
    <Row align="start">
      <Label grow ref={title}>
        {"word ".repeat(9)}
      </Label>
      <Label ref={time}>12:30 pm</Label>
    </Row>
  ));
  expect([title.bounds.height, time.bounds.height]).toEqual([66, 22]);
  expect(title.bounds.width + time.bounds.width).toBe(240);
});

test("when a span is inserted into a wrapped label, its height and the rows below follow", () => {
  const [shown, setShown] = createSignal(false);
  let label, below;
  const { getByText } = renderApplet(() => [
    <Label ref={label}>
      This label wraps onto a second line
      <Show when={shown()}>
        <Label bold>, and a span makes a third</Label>
      </Show>
      .
    </Label>,
    <Label ref={below}>Below</Label>,
  ]);
  expect([label.bounds.height, below.bounds.y]).toEqual([44, 44]);
  setShown(true);
  expect([label.bounds.height, below.bounds.y]).toEqual([66, 66]);
  expect(getByText("This label wraps onto a second line, and a span makes a third.")).toBeVisible();
  setShown(false);
  expect([label.bounds.height, below.bounds.y]).toEqual([44, 44]);
});

test("inside an update, reading geometry flushes layout", () => {
  const [text, setText] = createSignal("One");
  const heights = [];
  renderApplet(() => {
    let ref;
    createEffect(() => heights.push(`${text().length}: ${ref.screenBounds.height}`));
    return <Label ref={ref}>{text()}</Label>;
  });
  batch(() => setText("One\nTwo"));
  expect(heights).toEqual(["3: 22", "7: 44"]);
});

test.each([
  [240, 320, 290],
  [240, 294, 264],
  [320, 240, 210],
  [128, 160, 141],
  [0, 0, 0],
])("a window fills a screen of %i×%i above the softkeys", (width, height, windowHeight) => {
  let ref;
  renderApplet(
    () => (
      <TitleWindow title="Title" ref={ref}>
        Text
      </TitleWindow>
    ),
    { width, height },
  ).repainted();
  expect(ref.bounds).toEqual({ x: 0, y: 0, width, height: windowHeight });
});

test("content that a responder draws itself can have a natural size", () => {
  let ref;
  const square = { widthWithin: (available) => Math.min(available, 500), heightAt: (width) => width };
  renderApplet(() => (
    <Column align="start" padding={20}>
      <Responder ref={ref} contentSize={square} />
    </Column>
  ));
  expect(ref.bounds).toEqual({ x: 20, y: 20, width: 200, height: 200 });
});
