import { describe, expect, test } from "vitest";
import { decodeFeed, parseFeed } from "../../demos/podcasts/feed.js";
import { clockOf } from "../../demos/podcasts/wording.js";

const BASE = "https://pod.test/show/feed.xml";
const AUDIO = '<enclosure url="a.mp3" type="audio/mpeg"/>';
const rss = (...items) =>
  `<rss><channel><image><title>Logo</title><url>/logo.png</url></image><title>Show</title>${items.map((item) => `<item>${item}</item>`).join("")}</channel></rss>`;
const episode = (fields) => parseFeed(rss(AUDIO + fields), BASE).episodes[0];

test("reads RSS, with the newest first and what has no audio left out", () => {
  const feed = parseFeed(
    rss(
      `<title>Old</title><guid>1</guid><pubDate>Mon, 02 Mar 2026 23:00:00 -0500</pubDate>${AUDIO}`,
      '<title>Picture</title><enclosure url="a.jpg" type="image/jpeg"/>',
      '<title>Local</title><enclosure url="file:///a.mp3"/>',
      `<title>New</title><guid>1</guid><pubDate>4 Mar 2026 01:00 GMT</pubDate><enclosure url=" //cdn.test/b c.mp3?a=1&amp;b=2 "/>`,
    ),
    BASE,
  );
  expect(feed).toMatchObject({
    title: "Show",
    image: "https://pod.test/logo.png",
    episodes: [
      { title: "New", id: "https://cdn.test/b%20c.mp3?a=1&b=2", date: Date.UTC(2026, 2, 4, 1) },
      { title: "Old", id: "1", date: Date.UTC(2026, 2, 3, 4), audio: "https://pod.test/show/a.mp3" },
    ],
  });
});

test.each([
  ["<summary>1 &lt; 2\nand &lt;b&gt;</summary>", "1 &lt; 2<br>and &lt;b>"],
  ['<content type="html">&lt;p&gt;Hi&lt;/p&gt;</content><summary>No</summary>', "<p>Hi</p>"],
  ['<content type="xhtml"><div><a href="/a">Hi</a></div></content>', '<div><a href="/a">Hi</a></div>'],
])("reads Atom, with the notes %j", (notes, html) => {
  const entry = `<id>e</id><title>One</title><updated>2026-03-01T10:00:00+01:00</updated><link href="page"/><link rel="enclosure" href="a.ogg"/>`;
  const feed = parseFeed(`<feed><title>Atom</title><entry>${entry}${notes}</entry></feed>`, BASE);
  expect(feed.episodes).toMatchObject([
    { id: "e", date: Date.UTC(2026, 2, 1, 9), audio: /a\.ogg$/, notes: html },
  ]);
});

test.each([
  ["<title>\n Q&A:\n  caf&eacute; &amp;amp; 1 &lt; 2</title>", { title: "Q&A: café & 1 < 2" }],
  ["<title><![CDATA[<Tags> stay]]></title>", { title: "<Tags> stay" }],
  [
    "<title>I <3 you</title><description>a<br>b and x<y</description>",
    { title: "I <3 you", notes: "a<br>b and x<y" },
  ],
  ['<title type="html">&lt;b&gt;Hi&lt;/b&gt;</title>', { title: "Hi" }],
  ["<pubDate>Mon, 02 Mar 2026 12:00:00 CEST</pubDate>", { date: +new Date(2026, 2, 2, 12) }],
  ["<pubDate>soon</pubDate>", { title: "Untitled", date: 0, duration: 0 }],
  ["<itunes:duration>1:02:03</itunes:duration>", { duration: 3723 }],
  ["<itunes:duration> 95 </itunes:duration>", { duration: 95 }],
  ["<itunes:duration>long</itunes:duration>", { duration: 0 }],
  [
    "<description>Short</description><content:encoded><![CDATA[<p>Long</p>]]></content:encoded>",
    { notes: "<p>Long</p>" },
  ],
  ["<description>One\r\nTwo\rThree</description><content:encoded/>", { notes: "One<br>Two<br>Three" }],
])("reads %j", (fields, expected) => expect(episode(fields)).toMatchObject(expected));

test.each([
  ["", "The feed is empty."],
  ['{"items": []}', "That is not an RSS or Atom feed."],
  ["<!doctype html><HTML><p>Sign in", "That is a web page, not an RSS or Atom feed."],
  [rss(AUDIO, AUDIO).slice(0, -30), "The feed is cut off before its end."],
  [rss("<title>Blog</title>"), "The feed has no episodes with audio."],
])("says what is wrong with %j", (xml, message) => expect(() => parseFeed(xml, BASE)).toThrow(message));

describe("the text", () => {
  const declared = (name) => `<?xml version="1.0" encoding="${name}"?><a>é</a>`;
  test.each([
    ["UTF-8", Buffer.from("<a>é</a>"), "text/xml"],
    ["what the feed names", Buffer.from(declared("ISO-8859-1"), "latin1"), "text/xml; charset=utf-8"],
    ["what the server names", Buffer.from("<a>é</a>", "latin1"), 'text/xml; Charset="windows-1252"'],
    ["UTF-8 after its mark", Buffer.from(`\ufeff${declared("ISO-8859-1")}`), "text/xml; charset=latin1"],
    ["UTF-8 if it only claims UTF-16", Buffer.from(declared("utf-16")), "text/xml"],
    ["UTF-16 after its mark", Buffer.from(`\ufeff${declared("UTF-16")}`, "utf16le"), "text/xml"],
  ])("is read as %s", async (_, bytes, type) => {
    expect(await decodeFeed(new Response(bytes, { headers: { "content-type": type } }))).toMatch(
      /^<.*a>é<\/a>$/,
    );
  });
});

test("a position reads as on a clock", () => {
  expect([0, 65.9, 600, 3845, 36_000].map(clockOf)).toEqual(["0:00", "1:05", "10:00", "1:04:05", "10:00:00"]);
});

test.each([
  ['<enclosure url="a.pdf" type="application/pdf"/><enclosure url="a.mp3" type="audio/mpeg"/>'],
  ['<media:content url="a.jpg" medium="image"/><media:content url="a.mp3"/>'],
  ['<media:group><media:content url="a.mp3" medium="audio"/></media:group>'],
])("finds the audio in %s", (item) => {
  expect(parseFeed(rss(item), BASE).episodes[0].audio).toBe("https://pod.test/show/a.mp3");
});

test("an address is relative to xml:base", () => {
  const xml =
    '<feed xml:base="//cdn.test/"><entry xml:base="1/"><link rel="enclosure" href="a.mp3"/></entry></feed>';
  expect(parseFeed(xml, BASE).episodes[0].audio).toBe("https://cdn.test/1/a.mp3");
});

test("a new episode with an old one's id does not take that id", () => {
  const item = (name) => `<guid>same</guid><enclosure url="${name}.mp3"/>`;
  const ids = (...names) => parseFeed(rss(...names.map(item)), BASE).episodes.map(({ id }) => id);
  expect([ids("old"), ids("new", "old", "old")]).toEqual([
    ["same"],
    ["https://pod.test/show/new.mp3", "same"],
  ]);
});
