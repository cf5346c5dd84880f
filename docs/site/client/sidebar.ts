import { ifPermitted, findElement } from "./page.js";

const SCROLL_KEY = "solid-responder-docs:sidebar:1";

/** Keeps the sidebar's place from page to page, and opens it over the page where it has no room of its own. */
export function connectSidebar(): void {
  const sidebar = findElement(".sidebar", HTMLElement);
  const button = findElement("[data-menu]", HTMLButtonElement);
  const main = findElement("main", HTMLElement);
  const isOpen = () => button.getAttribute("aria-expanded") === "true";

  function revealCurrent(): void {
    const current = sidebar.querySelector<HTMLElement>("li [aria-current]");
    if (!current) return;
    const top = current.offsetTop - sidebar.scrollTop;
    if (top < 0 || top + current.offsetHeight > sidebar.clientHeight)
      sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
  }

  function setOpen(open: boolean): void {
    button.setAttribute("aria-expanded", String(open));
    main.inert = open;
    if (open) revealCurrent();
  }

  sidebar.scrollTop = Number(ifPermitted(() => sessionStorage.getItem(SCROLL_KEY)));
  revealCurrent();
  addEventListener("pagehide", () => {
    ifPermitted(() => sessionStorage.setItem(SCROLL_KEY, String(sidebar.scrollTop)));
    setOpen(false);
  });

  button.addEventListener("click", () => setOpen(!isOpen()));
  addEventListener("resize", () => button.offsetWidth === 0 && setOpen(false));
  addEventListener("click", ({ target }) => target === document.body && setOpen(false));
  addEventListener("keydown", ({ key }) => {
    if (key !== "Escape" || !isOpen()) return;
    setOpen(false);
    button.focus();
  });
}
