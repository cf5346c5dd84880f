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
  DomUtils.getElementsByTagName(
    (tag) => tag.replace(/^a(tom)?:/, "") === name,
    parent?.children ?? [],
    false,
  );
const one = (parent: Element | undefined, name: string): Element | undefined => all(parent, name)[0];
const textIn = (parent: Element | undefined, ...names: string[]) =>
  names.map((name) => DomUtils.textContent(all(parent, name).slice(0, 1)).trim()).find(Boolean) ?? "";

const imageIn = (parent: Element) =>
  one(parent, "itunes:image")?.attribs["href"] ?? one(parent, "media:thumbnail")?.attribs["url"];

export const plainText = (html: string): string =>
  DomUtils.textContent(parseDocument(html)).replace(/\s+/g, " ");

/** Feeds put HTML's entities into titles, but only Atom says when a title has tags too. */
function titleOf(parent: Element): string {
  const text = textIn(parent, "title");
  return plainText(
    /html/.test(one(parent, "title")?.attribs["type"] ?? "") ? text : text.replace(/</g, "&lt;"),
  );
}

/** Accepts only web addresses, so that a feed cannot point the player at the handset's own files. */
export function webAddress(text: string | undefined, base?: string): string {
  try {
    const { href } = new URL(text?.trim() || "about:blank", base);
    return /^https?:/.test(href) ? href : "";
  } catch {
    return "";
  }
}

function notesOf(item: Element): string {
  const names = ["content:encoded", "content", "description", "summary", "itunes:summary"];
  const element = names
    .map((name) => one(item, name))
    .find((each) => each && DomUtils.textContent(each).trim());
  if (!element) return "";
  const text = DomUtils.textContent(element).trim();
  // Atom's text is plain unless its type says otherwise. RSS never says.
  const isAtomText = /^(content|summary)$/.test(element.name) && !/html/.test(element.attribs["type"] ?? "");
  if (isAtomText)
    return text
      .replace(/&/g, "&amp;")
      .replace(/</g, "&lt;")
      .replace(/\r\n?|\n/g, "<br>");
  return /<(p|br|div|li)\b/i.test(text) ? text : text.replace(/\r\n?|\n/g, "<br>");
}

function audioOf(item: Element, base: string): string {
  const links = all(item, "link").filter(({ attribs }) => attribs["rel"] === "enclosure");
  const media = all(one(item, "media:group") ?? item, "media:content");
  const files = [...all(item, "enclosure"), ...links, ...media].map(({ attribs }) => attribs);
  const find = (kind: RegExp) => files.find(({ type, medium }) => kind.test(type ?? medium ?? ""));
  const file = find(/^audio/i) ?? find(/^$|^video|octet-stream|ogg/i);
  return webAddress(file?.["url"] ?? file?.["href"], base);
}

function episodeOf(item: Element, base: string, cover: string): Episode {
  const audio = audioOf(item, base);
  const date = textIn(item, "pubdate", "published", "updated", "dc:date");
  const clock = textIn(item, "itunes:duration").split(":");
  const seconds = clock.reduce((sum, part) => sum * 60 + Number(part), 0);
  return {
    id: textIn(item, "guid", "id") || audio,
    title: titleOf(item) || "Untitled",
    // Date.parse knows only American zone names. Only the day is shown, so an unknown zone is dropped.
    date: Date.parse(date) || Date.parse(date.replace(/ [A-Z]{3,5}$/, "")) || 0,
    duration: seconds > 0 && seconds < 1e7 ? seconds : 0,
    audio,
    image: webAddress(imageIn(item), base) || cover,
    notes: notesOf(item),
  };
}

/** Decodes a feed in the character set that it or its server names. `response.text()` knows only UTF-8. */
export async function decodeFeed(response: Response): Promise<string> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const mark = { "\xef\xbb": "utf-8", "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be" }[start.slice(0, 2)];
  const own = /^\s*<\?xml[^>]*encoding=["'](?!utf-16)([\w-]+)/i.exec(start);
  const name = mark ?? (own ?? /charset="?([\w-]+)/i.exec(response.headers.get("content-type") ?? ""))?.[1];
  try {
    return new TextDecoder(name).decode(bytes);
  } catch {
    throw new Error(`The feed names an unknown character set: ${name ?? ""}.`);
  }
}

const PROSE =
  /(<(title|description|(?:itunes:)?summary|content(?::encoded)?)(?:\s[^<>]*[^/<>])?>)([^]*?)(<\/\2>|$)/g;

/** Many feeds leave a "<" or whole tags in their prose unescaped, which would swallow the fields after it. */
const protectProse = (whole: string, open: string, _name: string, text: string, close: string) =>
  text.includes("<") && !text.includes("]]>") ? `${open}<![CDATA[${text}]]>${close}` : whole;

const baseOf = ({ attribs }: Element, outer: string) => webAddress(attribs["xml:base"], outer) || outer;

/** Parses RSS or Atom, with the newest episode first. Its error messages are written for the user. */
export function parseFeed(xml: string, base: string): Feed {
  const { children } = parseDocument(xml.replace(PROSE, protectProse), {
    xmlMode: true,
    lowerCaseTags: true,
  });
  const root = DomUtils.findOne(() => true, children, false);
  if (!root) throw new Error(xml.trim() ? "That is not an RSS or Atom feed." : "The feed is empty.");
  if (!/^(rss|(a(tom)?:)?feed)$/.test(root.name))
    throw new Error(`That is ${root.name === "html" ? "a web page, " : ""}not an RSS or Atom feed.`);
  if (!new RegExp(`</${root.name}\\s*>`, "i").test(xml))
    throw new Error("The feed is cut off before its end.");

  const channel = one(root, "channel") ?? root;
  const logo = textIn(one(channel, "image"), "url") || textIn(channel, "logo", "icon");
  const image = webAddress(imageIn(channel) ?? logo, base);
  const oldestFirst = [...all(channel, "item"), ...all(channel, "entry")]
    .map((item) => episodeOf(item, baseOf(item, baseOf(root, base)), image))
    .filter(({ audio }) => audio)
    .reverse()
    .sort((a, b) => a.date - b.date);
  // Some feeds give every episode the same id. The oldest keeps it, so that its position stays its own.
  const byId = new Map<string, Episode>();
  for (const each of oldestFirst) {
    const id = (byId.get(each.id) ?? each).audio === each.audio ? each.id : each.audio;
    byId.set(id, { ...each, id });
  }
  const episodes = Array.from(byId.values()).reverse();
  if (episodes.length === 0) throw new Error("The feed has no episodes with audio.");
  return { title: titleOf(channel) || new URL(base).host, image, episodes };
}
