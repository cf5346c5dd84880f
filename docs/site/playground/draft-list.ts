import { findElement } from "../client/page.js";
import { draftIds, readDraft, timeOfDraft } from "./drafts.js";

const WHEN = new Intl.DateTimeFormat("en", {
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "2-digit",
});

/** Lists the drafts above the examples, and selects the one whose hash is `choice`. */
export function showDrafts(select: HTMLSelectElement, choice = ""): void {
  const options = draftIds().map((id) => {
    const name = /export default function (\w+)/.exec(readDraft(id) ?? "")?.[1] ?? "Draft";
    return new Option(`${name}, ${WHEN.format(timeOfDraft(id))}`, `#draft=${id}`);
  });
  const group = findElement("optgroup", HTMLOptGroupElement, select);
  group.replaceChildren(...options);
  group.hidden = options.length === 0;
  select.value = choice;
}
