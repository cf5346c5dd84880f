import { createSignal } from "solid-js";
import { Browser, Column, Label, LocaleProvider, Responder, Row, Slider, Switch } from "solid-responder";
import { expect, test, vi } from "vitest";
import { renderRigged } from "../../support/rigged.js";

function pictureOf(applet, options?) {
  const { pixels, unmount } = renderRigged(applet, options);
  const result = pixels();
  unmount();
  return result;
}

test("dir mirrors a responder's layout, and that of all inside it", () => {
  const [dir, setDir] = createSignal("rtl");
  let box;
  renderRigged(() => (
    <Column dir={dir()}>
      <Row>
        <Responder ref={box} width={40} height={10} />
      </Row>
    </Column>
  ));
  expect(box.bounds.x).toBe(200);
  setDir(undefined);
  expect(box.bounds.x).toBe(0);
});

test("controls follow a dir around them, or their own, as they would a right-to-left locale", () => {
  const controls = (props) => [<Slider value={20} {...props} />, <Switch checked {...props} />];
  const byLocale = pictureOf(() => controls(), { locale: { lang: "en", direction: "rtl" } });
  expect(byLocale.equals(pictureOf(() => controls()))).toBe(false);
  expect(byLocale.equals(pictureOf(() => controls({ dir: "rtl" })))).toBe(true);
  expect(byLocale.equals(pictureOf(() => <Column dir="rtl">{controls()}</Column>))).toBe(true);

  const onChange = vi.fn();
  renderRigged(() => <Slider dir="rtl" value={20} step={1} onChange={onChange} />).press("left");
  expect(onChange).toHaveBeenCalledWith(21);
});

test("dir decides the order of text, and auto also the side at which it starts", () => {
  const same = (a, b) => pictureOf(a).equals(pictureOf(b));
  expect(
    same(
      () => <Column dir="rtl">Hi!</Column>,
      () => <Label textAlign="end">!Hi</Label>,
    ),
  ).toBe(true);
  expect(
    same(
      () => <Label dir="auto">שלום!</Label>,
      () => <Label dir="rtl">שלום!</Label>,
    ),
  ).toBe(true);
  expect(
    same(
      () => <Label dir="auto">Hi!</Label>,
      () => <Label>Hi!</Label>,
    ),
  ).toBe(true);
  const relocated = () => (
    <Column dir="rtl">
      <LocaleProvider locale="en">
        <Label>Hi!</Label>
      </LocaleProvider>
    </Column>
  );
  expect(same(relocated, () => <Label>Hi!</Label>)).toBe(true);
});

test("a span with a dir leaves the mirror's text as it was written", () => {
  const { getByText } = renderRigged(() => (
    <Label>
      <Label dir="auto">שלום</Label>: 5 points
    </Label>
  ));
  expect(getByText("שלום: 5 points")).toBeInTheDocument();
});

test("a wrong dir is an error that names the prop", () => {
  expect(() => renderRigged(() => <Column dir="right" />)).toThrow(
    '<Column> got dir={"right"}. Give one of ltr, rtl, auto.',
  );
});

test("a Browser's dir holds for a document that declares none", () => {
  const declared = pictureOf(() => <Browser html='<p dir="rtl">Hello there!</p>' />);
  expect(pictureOf(() => <Browser dir="rtl" html="<p>Hello there!</p>" />).equals(declared)).toBe(true);
});
