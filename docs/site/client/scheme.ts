import { ifPermitted, findElement } from "./page.js";

/** build/page-template.ts reads it before the first paint. */
const KEY = "solid-responder-docs:scheme:1";

/** Switches between light and dark. A switch back to the system's scheme follows the system again. */
export function connectSchemeSwitch(): void {
  const button = findElement("[data-scheme-switch]", HTMLButtonElement);
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (dataset["scheme"] ? dataset["scheme"] === "dark" : system.matches);
  const show = () => button.setAttribute("aria-pressed", String(isDark()));

  button.addEventListener("click", () => {
    const chosen = isDark() ? "light" : "dark";
    const scheme = isDark() === system.matches ? chosen : "";
    dataset["scheme"] = scheme;
    ifPermitted(() => (scheme ? localStorage.setItem(KEY, scheme) : localStorage.removeItem(KEY)));
    show();
  });
  system.addEventListener("change", show);
  show();
}
