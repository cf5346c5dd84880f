import {
  Button,
  Combobox,
  DateField,
  Editbox,
  PinField,
  PlainWindow,
  ProgressBar,
  RadioGroup,
  TimeField,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test } from "vitest";

const FIELDS = {
  Combobox: (props) => <Combobox options={["A"]} {...props} />,
  Editbox,
  PinField,
  DateField,
  TimeField,
};

/** The rows of the screen in which a colour shows. */
function rowsWith(applet, red, green, blue) {
  const pixels = applet.pixels();
  const rows = new Set();
  for (let at = 0; at < pixels.length; at += 4)
    if (pixels[at] === red && pixels[at + 1] === green && pixels[at + 2] === blue)
      rows.add(Math.floor(at / 4 / 240));
  return [...rows];
}

describe.each(Object.entries(FIELDS))("%s", (_, Field) => {
  function show(props) {
    let field;
    const applet = renderApplet(() => (
      <PlainWindow>
        <Field ref={field} label="Caption" {...props} />
        <Button autofocus>Next</Button>
      </PlainWindow>
    ));
    return { ...applet, field };
  }

  test.each([
    ["background", { background: "#ffee00" }],
    ["focused background", { focusedStyle: { background: "#ffee00" } }],
    ["border", { borderColor: "#ffee00", borderWidth: 3, focusedStyle: { borderColor: "#ffee00" } }],
  ])("has its %s on the box, and not behind the caption", (_, props) => {
    const applet = show(props);
    applet.press("up");
    const rows = rowsWith(applet, 255, 238, 0);
    expect(rows.length).toBeGreaterThan(20);
    expect(rows[0]).toBeGreaterThan(applet.field.screenBounds.y + 14);
  });

  test("shows an error by its border, whatever colour that was given", () => {
    expect(rowsWith(show({ borderColor: "#ffee00", error: "Wrong" }), 255, 238, 0)).toEqual([]);
  });
});

test.each(Object.entries({ ...FIELDS, RadioGroup, ProgressBar }))(
  "%s with hideLabel keeps its name, and shows no caption",
  (_, Field) => {
    const applet = renderApplet(() => <PlainWindow children={<Field label="Caption" hideLabel />} />);
    expect(applet.getByLabelText("Caption")).toBeInTheDocument();
    expect(applet.pixels().equals(renderApplet(() => <PlainWindow children={<Field />} />).pixels())).toBe(
      true,
    );
  },
);

test("styled fields", () => {
  const style = { background: "#14245a", color: "#ffffff", radius: 16 };
  const applet = renderApplet(() => (
    <PlainWindow>
      <Editbox label="Name" defaultValue="Amina" {...style} />
      <PinField label="PIN" defaultValue="12" {...style} />
      <TimeField label="Time" defaultValue="09:30" error="Taken" {...style} />
      <Editbox label="Town" defaultValue="Kano" disabled background="#fde68a" color="#000000" />
    </PlainWindow>
  ));
  expect(applet).toMatchScreen("styled-fields");
});
