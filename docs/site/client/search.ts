import { markup } from "../html.js";
import { fetchText, findElement, urlOf } from "./page.js";
import { SEARCH_INDEX, type Passage } from "./passage.js";
import type { Hit } from "./search-engine.js";

export async function loadSearch(): Promise<(query: string) => Hit[]> {
  const [{ createSearch }, json] = await Promise.all([import("./search-engine.js"), fetchText(SEARCH_INDEX)]);
  return createSearch(JSON.parse(json) as Passage[]);
}

const option = (hit: Hit, index: number) =>
  markup`<a role="option" id="search:${index}" tabindex="-1" href="${urlOf(hit.address)}"><strong>${hit.heading}</strong> <small>${hit.within}</small> <span>${hit.excerpt}</span></a>`;

function opensSearch({ key, ctrlKey, metaKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key === "k";
  return (
    key === "/" &&
    !(target as Element).closest("input, textarea, select, [contenteditable], [role=application]")
  );
}

export function connectSearch(): void {
  const dialog = findElement(".search", HTMLDialogElement);
  const input = findElement("input", HTMLInputElement, dialog);
  const list = findElement("[role=listbox]", HTMLElement, dialog);
  const status = findElement("[role=status]", HTMLElement, dialog);
  let search: ReturnType<typeof loadSearch> | undefined;
  let chosen = 0;

  function choose(index: number): void {
    const options = [...list.children];
    chosen = (index + options.length) % options.length;
    options.forEach((each, at) => each.setAttribute("aria-selected", String(at === chosen)));
    options[chosen]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", options[chosen]?.id ?? "");
  }

  async function update(): Promise<void> {
    try {
      if (!search) status.textContent = "Loading…";
      const hits = (await (search ??= loadSearch()))(input.value);
      list.innerHTML = markup`${hits.map(option)}`.markup;
      list.hidden = hits.length === 0;
      input.setAttribute("aria-expanded", String(hits.length > 0));
      choose(0);
      if (hits.length > 0) status.textContent = hits.length === 1 ? "1 result" : `${hits.length} results`;
      else
        status.textContent = input.value.trim()
          ? `Nothing found for “${input.value}”`
          : "Type a component, a prop or a topic";
    } catch {
      search = undefined;
      status.textContent = "The index could not be loaded. Type to try again.";
    }
  }

  function open(): void {
    if (!dialog.open) dialog.showModal();
    input.select();
    void update();
  }

  /** Opens the chosen result. The user may press Enter before the index has loaded, so it waits for that. */
  async function follow(): Promise<void> {
    await search?.catch(() => undefined);
    list.querySelector<HTMLElement>("[aria-selected=true]")?.click();
  }

  for (const button of document.querySelectorAll("[data-search]")) button.addEventListener("click", open);
  addEventListener("keydown", (event) => {
    if (!opensSearch(event)) return;
    event.preventDefault();
    open();
  });
  input.addEventListener("input", () => void update());
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "ArrowDown") choose(chosen + 1);
    else if (event.key === "ArrowUp") choose(chosen - 1);
    else if (event.key === "Enter") void follow();
    else return;
    event.preventDefault();
  });
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || (target as Element).closest("a, button")) dialog.close();
  });
}
