import userEvent from "@testing-library/user-event";
import { createSignal } from "solid-js";
import { arabic, PinField, TitleWindow } from "solid-responder";
import { expect, test, vi } from "vitest";
import { renderRigged } from "../../support/rigged.js";

function renderPin(props?, options?) {
  const [onComplete, onClose] = [vi.fn(), vi.fn()];
  const applet = renderRigged(
    () => (
      <TitleWindow onClose={onClose}>
        <PinField label="PIN" onComplete={onComplete} {...props} />
      </TitleWindow>
    ),
    options,
  );
  return { ...applet, onComplete, onClose, field: applet.getByLabelText("PIN") };
}

test("it takes digits from the keypad, and reports the last one once", () => {
  const { press, onComplete, field } = renderPin({ secret: true });
  press("1", "*", "1", "#", "3");
  expect(onComplete).not.toHaveBeenCalled();
  press("4", "5");
  expect(onComplete.mock.calls).toEqual([["1134"]]);
  expect(field).toHaveValue("1134");
});

test("from a keyboard or the clipboard it takes the digits of any script, and nothing else", async () => {
  const { onComplete, field } = renderPin({ length: 6 });
  await userEvent.keyboard("1aq٢");
  expect(field).toHaveValue("12");
  await userEvent.paste("34-567");
  expect(onComplete.mock.calls).toEqual([["123456"]]);
});

test("clear deletes a digit, holding it deletes all, and only then does it go back", () => {
  const { press, hold, advance, field, onClose } = renderPin({ defaultValue: "123" });
  press("clear");
  expect(field).toHaveValue("12");
  hold("clear", 900);
  expect([field.value, onClose.mock.calls]).toEqual(["", []]);
  advance(800);
  press("clear");
  expect(onClose).toHaveBeenCalledOnce();
});

test("a wrong PIN can be cleared from onComplete", () => {
  const [pin, setPin] = createSignal("");
  const { press, field } = renderPin({
    get value() {
      return pin();
    },
    onChange: setPin,
    onComplete: () => setPin(""),
  });
  press(..."12345");
  expect(field).toHaveValue("5");
});

test("it runs left to right in Arabic", () => {
  expect(renderPin({ defaultValue: "123" }, { locale: arabic }).text()).toMatch(/1 +2 +3/);
});

test("a secret is in no picture, text or markup, not even for a moment", () => {
  const pictures = ["987", "654"].map((digits) => {
    const { press, pixels, text, container, unmount, field } = renderPin({ secret: true });
    press(...digits);
    expect(field.type).toBe("password");
    expect(text() + container.textContent).not.toMatch(/\d/);
    expect(container.innerHTML).not.toContain(digits);
    const result = pixels();
    unmount();
    return result;
  });
  expect(pictures[0].equals(pictures[1])).toBe(true);
});

test("a wrong length is an error", () => {
  expect(() => renderPin({ length: 0 })).toThrow("<PinField> got length={0}");
});
