import { findElement } from "./page.js";

const NOTICE_TIME = 1600;

/** Makes a button copy some text, and say for a moment how that went. `read` returns undefined if there is nothing to copy. */
export function copyOnClick(button: Element, read: () => string | Promise<string | undefined>): void {
  const label = findElement("span", HTMLElement, button);
  const resting = label.textContent;
  let timer: number | undefined;

  async function copy(): Promise<void> {
    label.setAttribute("aria-live", "polite");
    try {
      const text = await read();
      if (text !== undefined) await navigator.clipboard.writeText(text);
      label.textContent = text === undefined ? "Not copied" : "Copied";
    } catch {
      // The clipboard needs HTTPS or localhost, and the reader's consent.
      label.textContent = "The browser refused";
    }
    clearTimeout(timer);
    timer = window.setTimeout(() => (label.textContent = resting), NOTICE_TIME);
  }
  button.addEventListener("click", () => void copy());
}

export function connectCopyButtons(): void {
  for (const block of document.querySelectorAll(".code"))
    copyOnClick(
      findElement("[data-copy]", HTMLElement, block),
      () => findElement("pre", HTMLElement, block).textContent,
    );
}
