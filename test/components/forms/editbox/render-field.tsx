import { Button, Editbox, TitleWindow } from "solid-responder";
import { renderRigged } from "../../../support/rigged.js";
import { vi } from "vitest";

export const FAMILY = "👨‍👩‍👧‍👦";

/** A focused field between two buttons, in a window that can close. */
export function renderField(props = {}, options = {}) {
  const onChange = vi.fn();
  const onClose = vi.fn();
  const applet = renderRigged(
    () => (
      <TitleWindow title="Form" onClose={onClose}>
        <Button>Above</Button>
        <Editbox label="Field" autofocus onChange={onChange} {...props} />
        <Button>Below</Button>
      </TitleWindow>
    ),
    options,
  );
  const field = applet.getByLabelText("Field");
  return {
    ...applet,
    field,
    onChange,
    onClose,
    /** Presses the keypad's keys. A space waits for the letter to settle, as does the end. */
    tap(keys) {
      for (const key of `${keys} `) {
        if (key === " ") applet.advance(1000);
        else applet.press(key);
      }
    },
    /** Where the caret stands after each press of a key. */
    caretsAfter: (key, times) =>
      Array.from({ length: times }, () => (applet.press(key), field.selectionStart)),
  };
}
