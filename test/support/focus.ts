/** The name of the element that has DOM focus, leaving out what screen readers skip. */
export function focused() {
  const element = document.activeElement.cloneNode(true);
  element.querySelectorAll("[aria-hidden=true]").forEach((each) => each.remove());
  return element.getAttribute("aria-label") ?? element.textContent;
}

/** Presses keys, given with spaces between, and returns what had focus after each. */
export const walk = (press, keys) =>
  keys
    .split(" ")
    .map((key) => (press(key), focused()))
    .join(" ");
