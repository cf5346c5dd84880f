import { markup, type Html } from "../html.js";

/** Line drawings on a grid of 24. */
const PATHS = {
  menu: "M4 6h16M4 12h16M4 18h16",
  search: "M4 11a7 7 0 1 0 14 0a7 7 0 1 0-14 0M16 16l4.5 4.5",
  moon: "M20 14.5A8.5 8.5 0 0 1 9.5 4A8.5 8.5 0 1 0 20 14.5",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  play: "M7 5l12 7l-12 7z",
  restart: "M5 13a7.5 7.5 0 1 0 2-6L4 10M4 5v5h5",
  undo: "M9 14L4 9l5-5M4 9h10.5a5.5 5.5 0 0 1 0 11H11",
  redo: "M15 14l5-5l-5-5M20 9H9.5a5.5 5.5 0 0 0 0 11H13",
  delete: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5",
  keypad: "M6 6h.1M12 6h.1M18 6h.1M6 12h.1M12 12h.1M18 12h.1M6 18h.1M12 18h.1M18 18h.1",
  link: "M10 7l2-2a4.9 4.9 0 0 1 7 7l-2 2M14 17l-2 2a4.9 4.9 0 0 1-7-7l2-2M9 15l6-6",
};

export const icon = (name: keyof typeof PATHS): Html =>
  markup`<svg class="icon icon-${name}" viewBox="0 0 24 24" aria-hidden="true"><path d="${PATHS[name]}"/></svg>`;

export const LOGO = markup`<svg xmlns="http://www.w3.org/2000/svg" class="logo" viewBox="0 0 32 32" aria-hidden="true"><rect x="6" width="20" height="32" rx="5" fill="#1f5fe0"/><path d="M9 4h14v13H9zm0 17h4v3H9zm5 0h4v3h-4zm5 0h4v3h-4zM9 25h4v3H9zm5 0h4v3h-4zm5 0h4v3h-4z" fill="#fff"/></svg>`;
