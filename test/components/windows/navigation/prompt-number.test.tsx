import { PlainWindow, useDialogs } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";

test.each([
  ["Done", ["select"]],
  ["OK", ["down", "select"]],
])("a prompt's %s refuses an ambiguous number until it is mended", async (_, keys) => {
  let dialogs;
  function Home() {
    dialogs = useDialogs();
    return <PlainWindow />;
  }
  const applet = renderApplet(() => <Home />);
  const answer = vi.fn();
  void dialogs.prompt("Amount", { type: "number", defaultValue: "1,234" }).then(answer);
  applet.press(...keys);
  await applet.settle();
  expect(answer).not.toHaveBeenCalled();
  expect(applet.getByRole("textbox")).toHaveFocus();
  expect(applet.getByRole("textbox")).toHaveAccessibleDescription(/1234/);
  applet.press("clear", ...keys);
  await applet.settle();
  expect(answer.mock.calls).toEqual([["1,23"]]);
});
