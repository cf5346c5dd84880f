import { Browser, Button, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";

function renderTerms(hasButton) {
  return renderApplet(() => (
    <TitleWindow title="Terms">
      <Browser height={60} html="<p>Terms apply" />
      <Button hidden={!hasButton}>Agree</Button>
    </TitleWindow>
  ));
}

test("a short document without links shows that it has focus", () => {
  const applet = renderTerms(true);
  const focused = applet.colorAt(200, 80);
  expect(applet).toMatchScreen("short-focused");
  applet.press("down");
  expect(applet.getByRole("button", { name: "Agree" })).toHaveFocus();
  expect(applet.colorAt(200, 80)).not.toBe(focused);
});

test("it is left plain where focus could be nowhere else", () => {
  const applet = renderTerms(false);
  expect(applet.colorAt(200, 80)).toBe(applet.colorAt(200, 200));
});
