import { Browser, TitleWindow } from "solid-responder";
import { vi } from "vitest";
import { renderRigged } from "../../support/rigged.js";
import { createDecoding } from "../media/images/pictures.js";

/** Renders a Browser in a window. `html` may be an accessor. */
export function showHtml(html, props = {}, options = {}) {
  const { Decoding, decoded } = createDecoding();
  const onNavigate = vi.fn();
  const rendered = renderRigged(
    () => (
      <Decoding>
        <TitleWindow title="Page">
          <Browser html={typeof html === "function" ? html() : html} onNavigate={onNavigate} {...props} />
        </TitleWindow>
      </Decoding>
    ),
    options,
  );

  /** What a full repaint writes on the canvas, apart from the title and the softkeys. */
  function painted() {
    const context = rendered.application.host.surface.context;
    const fillText = vi.spyOn(context, "fillText");
    rendered.repainted();
    fillText.mockClear();
    rendered.freshPixels();
    const calls = fillText.mock.calls.map(([text, x, y]) => ({ text, x, y }));
    fillText.mockRestore();
    return calls.filter(({ text }) => text !== "Page" && text !== "Open");
  }

  return {
    ...rendered,
    onNavigate,
    decoded,
    painted,
    inView: () => painted().map(({ text }) => text.trim()),
    text: () => rendered.getByRole("document").textContent,
  };
}

export const repeat = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join("");
export const paragraphs = (count, name = "Line") => repeat(count, (index) => `<p>${name} ${index}</p>`);
