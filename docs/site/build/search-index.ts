import type { Token } from "marked";
import type { Passage } from "../client/passage.js";
import type { Entry } from "./contents.js";
import { plainText } from "./document.js";
import { embedOf } from "./links.js";
import type { Sources } from "./markdown.js";
import { addressOf } from "./paths.js";

/** The listed pages cut at their headings, for the browser to index. */
export function passagesOf({ repository, membersOf }: Sources, contents: readonly Entry[]): Passage[] {
  function membersIn(file: string, name: string) {
    try {
      return membersOf(file, name).own;
    } catch {
      // The page reports it.
      return [];
    }
  }

  function textOf(file: string, block: Token): { text: string; names: string[] } {
    const embed = embedOf(file, block);
    if (!embed) return { text: plainText([block]), names: [] };
    if (embed.kind !== "props") return { text: "", names: [] };
    const members = membersIn(embed.file, embed.text);
    const lines = members.map(({ name, description }) => `${name}: ${description.replaceAll("`", "")}`);
    return {
      text: `${embed.text}. ${lines.join(" ")}`,
      names: [embed.text, ...members.map(({ name }) => name)],
    };
  }

  return contents.flatMap(({ file, label, section }) => {
    if (!repository.kindOf(file)) return [];
    const { tokens, headings, title = label } = repository.document(file);
    const passages: Passage[] = [];
    for (const block of tokens) {
      const heading = headings.find(({ token }) => token === block);
      const current = passages.at(-1);
      if (heading) {
        const place = current
          ? { address: `${addressOf(file)}#${heading.id}`, within: title, heading: heading.text }
          : { address: addressOf(file), within: section, heading: title };
        passages.push({ ...place, names: "", text: "" });
      } else if (current) {
        const { text, names } = textOf(file, block);
        current.text = `${current.text} ${text}`.trim();
        current.names = [current.names, ...names].join(" ").trim();
      }
    }
    return passages;
  });
}
