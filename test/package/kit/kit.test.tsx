import { explore, renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import { Notes } from "./notes.js";

test("presses keys", () => {
  const applet = renderApplet(() => <Notes />);
  applet.press("down", "select");
  expect(applet.getByRole("alertdialog").textContent).toContain("Call home");
  expect(applet).toHaveSoftkeys({ center: "Select" });
});

test("explores", async () => {
  expect(await explore(() => <Notes />)).toMatchObject({ problems: [], complete: true });
});

test("compares pixels", () => {
  const applet = renderApplet(() => <Notes />);
  expect(applet).toMatchScreen("notes");
  // @ts-expect-error A label is text.
  expect(applet).not.toHaveSoftkeys({ left: 5 });
});
