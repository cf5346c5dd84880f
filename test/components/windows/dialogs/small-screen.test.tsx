import { createSignal, For } from "solid-js";
import {
  arabic,
  hindi,
  japanese,
  MenuItem,
  MessageDialog,
  MultiDialog,
  TextMenu,
  TitleWindow,
  Toast,
} from "solid-responder";
import { expect, test, vi } from "vitest";
import { overlaps } from "../../../../src/engine/geometry/rect.js";
import { visibleRect } from "../../../../src/engine/tree/regions.js";
import { renderRigged } from "../../../support/rigged.js";

const SMALL = { width: 128, height: 160, largeText: true };

/** How many pixels of the dialog's message are out of sight. */
function hiddenText({ focus }) {
  const message = focus.path[1].firstChild.lastChild;
  return message.bounds.height - visibleRect(message).height;
}

test.each([
  ["هل تحتفظ بالمسودة؟", ["حفظ", "تجاهل", "إلغاء"], arabic],
  ["下書きを残しますか", ["保存", "破棄", "取消"], japanese],
  ["この下書きを残しておきますか", ["保存する", "破棄する", "キャンセル"], japanese],
  ["क्या आप यह मसौदा रखेंगे?", ["सहेजें", "हटाएँ", "रद्द करें"], hindi],
  ["Do you want to keep this draft for later?", ["Keep it", "Discard it", "Cancel"], "en"],
])("the question “%s” shows whole, and so does each answer that has focus", (question, buttons, locale) => {
  const onSelect = vi.fn();
  const { press, application } = renderRigged(
    () => (
      <MultiDialog icon="question" buttons={buttons} onSelect={onSelect}>
        {question}
      </MultiDialog>
    ),
    { ...SMALL, locale },
  );
  expect(hiddenText(application)).toBe(0);
  for (const key of ["up", locale === arabic ? "left" : "right", "down", "down"]) {
    press(key, "select");
    const button = application.focus.path.at(-1);
    expect(visibleRect(button).height).toBe(button.bounds.height);
  }
  expect([...new Set(onSelect.mock.calls.flat())]).toEqual([0, 1, 2]);
});

test("a message's icon gives way to its text, and returns when there is room", () => {
  const icon = vi.fn();
  const { resize, pixels, application } = renderRigged(
    () => (
      <MessageDialog icon={icon} title="Draft">
        Your note was saved on this phone.
      </MessageDialog>
    ),
    SMALL,
  );
  pixels();
  expect(hiddenText(application)).toBe(0);
  expect(icon).not.toHaveBeenCalled();
  resize(160, 240);
  pixels();
  expect(icon).toHaveBeenCalled();
});

function renderToast(options) {
  let toast;
  const [text, setText] = createSignal("Saved");
  const applet = renderRigged(
    () => (
      <TitleWindow title="Outbox">
        <TextMenu label="Messages">
          <For each={[1, 2, 3, 4, 5, 6, 7, 8]}>{(number) => <MenuItem>Message {number}</MenuItem>}</For>
        </TextMenu>
        <Toast ref={toast}>{text()}</Toast>
      </TitleWindow>
    ),
    options,
  );
  return { ...applet, toast, setText };
}

const THREE_LINES = "The message could not be sent just now, so try it again in a minute or two.";

test.each([
  SMALL,
  { width: 128, height: 160 },
  { width: 320, height: 240, largeText: true },
  { largeText: true },
])("a Toast of three lines is clear of every focused row at %j", (options) => {
  const { press, application, toast, setText } = renderToast(options);
  setText(THREE_LINES);
  for (const key of [...Array(7).fill("down"), ...Array(7).fill("up")]) {
    press(key);
    expect(overlaps(toast.screenBounds, visibleRect(application.focus.path.at(-1)))).toBe(false);
  }
});

test("a short Toast after a long one has its usual size", () => {
  const { toast, setText } = renderToast(SMALL);
  const usual = toast.bounds;
  setText(THREE_LINES);
  setText("Saved");
  expect(toast.bounds).toEqual(usual);
});
