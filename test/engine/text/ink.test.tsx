import { createSignal } from "solid-js";
import { Browser, Column, Editbox, Label, Responder, Row } from "solid-responder";
import { expect, test } from "vitest";
import { renderRigged } from "../../support/rigged.js";

/** How much black there is on the screen. */
function inkOf(content, fontSize = 30) {
  const { pixels, unmount } = renderRigged(() => (
    <Responder padding={40} color="#000" fontSize={fontSize}>
      {content()}
    </Responder>
  ));
  const ink = pixels().reduce((sum, byte, index) => sum + (index % 4 === 0 ? 255 - byte : 0), 0);
  unmount();
  return ink;
}

test.each([
  ["Ổ Ẩn Ẵ", false],
  ["Jj", false],
  ["fjf", true],
  ["إِلَيْهِ أُمٌّ", false],
  ["ปี่น้ำ", true],
])("no part of %s is cut off by its Label, or by the boxes around that", (text, italic) => {
  const tight = () => (
    <Row>
      <Column>
        <Label italic={italic}>{text}</Label>
      </Column>
    </Row>
  );
  const roomy = () => (
    <Label italic={italic} padding={20}>
      {text}
    </Label>
  );
  expect(inkOf(tight)).toBe(inkOf(roomy));
});

test("marks above the line are whole in a field and in a Browser too", () => {
  const marksIn = (show) => inkOf(() => show("Ổ"), 16) - inkOf(() => show("O"), 16);
  const field = (multiline) => (text) => <Editbox disabled multiline={multiline} defaultValue={text} />;
  const label = (props) => (text) => (
    <Label padding={20} {...props}>
      {text}
    </Label>
  );
  for (const multiline of [false, true])
    expect(marksIn(field(multiline))).toBe(marksIn(label({ color: "disabledText" })));
  expect(marksIn((text) => <Browser height={40} html={text} />)).toBe(marksIn(label({ color: "text" })));
});

test("ink outside a Label goes when its text does, and stays when a neighbour is repainted", () => {
  const [text, setText] = createSignal("Ổ Jf");
  const [above, setAbove] = createSignal("#fee");
  const { pixels, freshPixels } = renderRigged(() => (
    <Column padding={20} fontSize={40} italic>
      <Responder height={20} background={above()} />
      <Label>{text()}</Label>
    </Column>
  ));
  for (const change of [() => setAbove("#eef"), () => setText("o"), () => setText("Ẵ"), () => setText("")]) {
    pixels();
    change();
    expect(pixels().equals(freshPixels())).toBe(true);
  }
});

test("text that its box cuts off does not spill out of it", () => {
  const { pixels } = renderRigged(() => (
    <Column height={30}>
      <Label>{"Ổ\nỔ\nỔ"}</Label>
    </Column>
  ));
  expect(new Set(pixels().subarray(30 * 240 * 4, 60 * 240 * 4))).toEqual(new Set([255]));
});

test("spans leave no hole in an Arabic word", () => {
  const labels = [];
  renderRigged(() => (
    <Column align="start">
      <Label ref={labels[0]}>سلامي</Label>
      <Label ref={labels[1]}>
        س<Label color="accent">لا</Label>م<Label color="accent">ي</Label>
      </Label>
    </Column>
  ));
  expect(Math.abs(labels[1].bounds.width - labels[0].bounds.width)).toBeLessThanOrEqual(1);
});
