import { markup } from "../html.js";
import { findElement, urlOf } from "./page.js";
import type { Hit } from "./search-engine.js";
import { loadSearch } from "./search.js";

const MOST_MATCHES = 5;

/** The names in the unknown address, the last part of the path first. */
function namesInAddress(): string[] {
  const path = location.pathname.slice(new URL(urlOf("")).pathname.length);
  // Unlike decodeURIComponent, this takes a stray percent sign.
  const names = (new URLSearchParams(`path=${path}`).get("path") ?? "").split("/");
  return names
    .map((name) => name.replace(/\.\w+$/, "").replace(/[-_]+/g, " "))
    .filter((name) => name && name !== "index")
    .reverse();
}

/** Lists the pages that an unknown address may have meant, and readies the search for it. */
export async function suggestPages(place: HTMLElement): Promise<void> {
  const names = namesInAddress();
  findElement(".search input", HTMLInputElement).value = names[0] ?? "";
  const search = await loadSearch();
  const hits = names.map(search).find((each) => each.length > 0) ?? [];
  const pageOf = ({ address }: Hit) => address.replace(/#.*/, "");
  const items = hits
    .filter((hit) => hit === hits.find((each) => pageOf(each) === pageOf(hit)))
    .slice(0, MOST_MATCHES)
    .map(
      (hit) =>
        markup`<li><a href="${urlOf(hit.address)}">${hit.heading}</a> <small>${hit.within}</small> <span>${hit.excerpt}</span></li>`,
    );
  if (items.length > 0) place.innerHTML = markup`<h2>Did you mean</h2><ul>${items}</ul>`.markup;
}
