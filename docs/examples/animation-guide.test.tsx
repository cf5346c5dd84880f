import "@testing-library/jest-dom/vitest";
import { lightTheme } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Water from "./animation-guide.js";

const { accent, control } = lightTheme.colors;
const ringAtTheThirdGlass = (applet: ReturnType<typeof renderApplet>) => applet.colorAt(179, 165);

test("the count changes at once, and the ring follows", () => {
  const applet = renderApplet(() => <Water />);
  applet.press("select");
  expect(applet.getByRole("status")).toHaveTextContent("3 of 8");
  expect(ringAtTheThirdGlass(applet)).toBe(control);
  applet.advance(320);
  expect(ringAtTheThirdGlass(applet)).toBe(accent);
  expect(applet.pending().frames).toBe(0);
});

test("with reduced motion the ring does not wait", () => {
  const applet = renderApplet(() => <Water />, { reducedMotion: true });
  applet.press("select");
  expect(ringAtTheThirdGlass(applet)).toBe(accent);
});
