import { DomUtils, parseDocument } from "htmlparser2";

export type Episode = {
  id: string;
  title: string;
  /** In milliseconds since 1970, or 0 if the feed does not say. */
  date: number;
  /** In seconds, or 0 if the feed does not say. */
  duration: number;
  audio: string;
  image: string;
  /** HTML. */
  notes: string;
};

export type Feed = { title: string; image: string; episodes: Episode[] };

type Element = NonNullable<ReturnType<typeof DomUtils.findOne>>;

const all = (parent: Element | undefined, name: string) =>
  DomUtils.getElementsByTagName((tag) => tag.replace(/^atom:/, "") === name, parent?.children ?? [], false);
const one = (parent: Element | undefined, name: string): Element | undefined => all(parent, name)[0];
const textIn = (parent: Element | undefined, ...names: string[]) =>
  names.map((name) => DomUtils.textContent(all(parent, name).slice(0, 1)).trim()).find(Boolean) ?? "";

const imageIn = (parent: Element) =>
  one(parent, "itunes:image")?.attribs["href"] ?? one(parent, "media:thumbnail")?.attribs["url"];

/** Feeds put HTML's entities into titles, and break long ones across lines. */
const titleOf = (parent: Element | undefined) =>
  DomUtils.textContent(parseDocument(textIn(parent, "title").replace(/</g, "&lt;"))).replace(/\s+/g, " ");

/** Only the web: a feed must not point the player at the handset's own files. */
export function webAddress(text: string | undefined, base?: string): string {
  try {
    const { href } = new URL(text?.trim() || "about:blank", base);
    return /^https?:/.test(href) ? href : "";
  } catch {
    return "";
  }
}

function notesOf(item: Element, xml: string): string {
  const names = ["content:encoded", "content", "description", "summary", "itunes:summary"];
  const element = names
    .map((name) => one(item, name))
    .find((each) => each && DomUtils.textContent(each).trim());
  if (!element) return "";
  // Markup that was not escaped has been parsed with the feed, so it is taken from there as it stands.
  const [from, to] = [element.children[0]?.startIndex ?? 0, element.children.at(-1)?.endIndex ?? 0];
  if (element.children.some((child) => "attribs" in child)) return xml.slice(from, to + 1);
  const text = DomUtils.textContent(element).trim();
  // Atom's text is plain unless its type says otherwise. RSS never says.
  const isAtomText = /^(content|summary)$/.test(element.name) && !/html/.test(element.attribs["type"] ?? "");
  if (isAtomText) return text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/\r?\n/g, "<br>");
  return /<(p|br|div|li)\b/i.test(text) ? text : text.replace(/\r?\n/g, "<br>");
}

function episodeOf(item: Element, xml: string, base: string, cover: string): Episode {
  const links = all(item, "link").filter(({ attribs }) => attribs["rel"] === "enclosure");
  const media = [...all(item, "enclosure"), ...links, ...all(item, "media:content")]
    .map(({ attribs }) => attribs)
    .find(({ type }) => !/^(image|text)\//.test(type ?? ""));
  const audio = webAddress(media?.["url"] ?? media?.["href"], base);
  const clock = textIn(item, "itunes:duration").split(":");
  return {
    id: textIn(item, "guid", "id") || audio,
    title: titleOf(item) || "Untitled",
    date: Date.parse(textIn(item, "pubdate", "published", "updated", "dc:date")) || 0,
    duration:
      Math.max(
        0,
        clock.reduce((sum, part) => sum * 60 + Number(part), 0),
      ) % 1e7 || 0,
    audio,
    image: webAddress(imageIn(item), base) || cover,
    notes: notesOf(item, xml),
  };
}

/** A feed's text, in the character set that it or its server names. `response.text()` knows only UTF-8. */
export async function textOf(response: Response): Promise<string> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const named =
    /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(start) ??
    /charset="?([\w-]+)/i.exec(response.headers.get("content-type") ?? "");
  const marks: Record<string, string> = {
    "\xef\xbb": "utf-8",
    "\xff\xfe": "utf-16le",
    "\xfe\xff": "utf-16be",
  };
  return new TextDecoder(marks[start.slice(0, 2)] ?? named?.[1]).decode(bytes);
}

/** Reads RSS or Atom, with the newest episode first. What it throws is for the user. */
export function parseFeed(xml: string, base: string): Feed {
  const options = { xmlMode: true, lowerCaseTags: true, withStartIndices: true, withEndIndices: true };
  const { children } = parseDocument(xml, options);
  const root = DomUtils.findOne(() => true, children, false);
  if (!root) throw new Error(xml.trim() ? "That is not an RSS or Atom feed." : "The feed is empty.");
  if (!/^(rss|(atom:)?feed)$/.test(root.name))
    throw new Error(`That is ${root.name === "html" ? "a web page, " : ""}not an RSS or Atom feed.`);
  if (!new RegExp(`</${root.name}\\s*>`, "i").test(xml))
    throw new Error("The feed is cut off before its end.");

  const channel = one(root, "channel") ?? root;
  const logo = textIn(one(channel, "image"), "url") || textIn(channel, "logo", "icon");
  const image = webAddress(imageIn(channel) ?? logo, base);
  const byId = new Map<string, Episode>();
  for (const item of [...all(channel, "item"), ...all(channel, "entry")]) {
    const episode = episodeOf(item, xml, base, image);
    const twin = byId.get(episode.id);
    // Some feeds give every episode the same id.
    if (twin && twin.audio !== episode.audio) episode.id = episode.audio;
    if (episode.audio) byId.set(episode.id, episode);
  }
  const episodes = Array.from(byId.values()).sort((a, b) => b.date - a.date);
  if (episodes.length === 0) throw new Error("The feed has no episodes with audio.");
  return { title: titleOf(channel) || new URL(base).host, image, episodes };
}
