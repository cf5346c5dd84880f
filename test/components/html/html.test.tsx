import { screen, within } from "@solidjs/testing-library";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { parse } from "../../../components/html/parse.js";
import { flag } from "../media/images/pictures.js";
import { repeat, showHtml } from "./show.js";

const textsOf = (role) => screen.queryAllByRole(role).map((element) => element.textContent);
const styleOf = (html, text) =>
  parse(html, false)
    .flatMap((block) => block.spans)
    .find((span) => span.text === text).style;

test("gives the mirror headings, paragraphs, lists and links, in order", () => {
  const { text } = showHtml(
    `<h2>News</h2><p>It is <b>very</b> <i>warm</i>.</p><hr><ul><li>One<ol><li>Inner</ol><li>See <a href="/x">the <b>map</b> </a>now</ul>
     <dl><dt>Tea<dd>A drink</dl><blockquote>Quoted</blockquote><pre>\na\n  b\n</pre>`,
  );
  expect(screen.getByRole("heading", { name: "News", level: 2 })).toBeInTheDocument();
  expect(screen.getByText("It is very warm.")).toBeInTheDocument();
  expect(textsOf("listitem")).toEqual(["One Inner", "Inner", "See the map now"]);
  expect(["link", "term", "definition", "blockquote", "code", "separator"].flatMap(textsOf)).toEqual([
    "the map",
    "Tea",
    "A drink",
    "Quoted",
    "a\n  b",
    "",
  ]);
  expect(text()).toMatch(/^News It is very warm\. +One Inner See the map now Tea A drink Quoted a/);
});

test.each([
  ["entities", "&lt;b&gt; &amp; &eacute;&#x20AC; &copy 5 < 6 &bogus;", "<b> & é€ © 5 < 6 &bogus;"],
  ["upper case and open tags", "<HTML><HEAD><TITLE>T</TITLE><P>One<P>Two<BR>three", "One Two\nthree"],
  ["stray closing tags", "</div>a</b></p>b</table>", "a b"],
  ["comments", "a<!-- b --><!--[if mso]><p>c</p><![endif]--><![if !mso]>d<![endif]>", "ad"],
  [
    "runs of blanks",
    "<p>a&nbsp;&nbsp; b&nbsp;c</p><p>&nbsp;</p><p>&zwnj;&nbsp;&#847;</p><br><br><br>d",
    "a b\u00a0c d",
  ],
  ["joiners in words", "می&zwnj;خواهم hy&shy;phen", "می\u200cخواهم hyphen"],
  ["a preheader", '<div style="color:red; DISPLAY : none !important"><p>Pre</div>Body', "Body"],
  ["other hidden text", '<span hidden>a</span><div style="max-height:0;overflow:hidden">b</div>c', "c"],
  [
    "scripts and styles",
    "<script>if (a<b) x('<p>s')</script><style>p{}</style><script/>y()</script>ok",
    "ok",
  ],
  ["templates and frames", "<div><template></div><p>t</template><iframe src=x>f</iframe>ok", "ok"],
  ["drawings", "<svg><title/><text>t</text></svg><svg/>ok", "ok"],
  ["a link that is only a picture", '<a href="https://example.com/a?b"><img src=x></a>', "example.com"],
  ["a tag cut short", 'ok<a href="x', "ok"],
  ["pictures", 'a<img src=x alt="Cat">b<img src=y><img src=z alt="Pixel" width=1 height=1>', "a Cat b"],
])("reads %s sensibly", (_, html, expected) => expect(showHtml(html).text()).toBe(expected));

test("ends only the misnested style that a tag closes", () => {
  expect(styleOf("<b>a<i>b</b>c</i>d", "c")).toEqual({ italic: true });
  expect(styleOf("<p><b>a<p>b", "b")).toEqual({});
});

test("numbers ordered lists", () => {
  const html =
    "<ol start=9><li>a<li>b<ol type=I><li value=14>c</ol></ol><ol type=a start=27><li>d</ol><ul><li>e</ul>";
  expect(showHtml(html).inView().join(" ")).toBe("a 9. b 10. c XIV. d aa. e •");
});

test("sets a data table in columns", () => {
  const { painted } = showHtml("<table><tr><th>Day<th>Rain<tr><td rowspan=2>Mon<td>4<tr><td>5</table>");
  expect([textsOf("columnheader"), textsOf("cell")]).toEqual([
    ["Day", "Rain"],
    ["Mon", "4", "5"],
  ]);
  const [day, rain, monday, four, five] = painted();
  expect([monday.x, four.x, five.x, four.y]).toEqual([day.x, rain.x, rain.x, monday.y]);
});

test("stacks the cells of a table that is too wide, each after its header", () => {
  const { inView } = showHtml(
    `<table><tr>${repeat(6, (n) => `<th>Header${n}`)}<tr>${repeat(6, (n) => `<td>${n}`)}`,
  );
  expect(inView().slice(0, 4)).toEqual(["Header0:", "0", "Header1:", "1"]);
});

test("flattens layout tables into reading order", () => {
  const { text, painted } = showHtml(
    "<table><tr><td><table><tr><td>Logo<td>Menu</table><tr><td><h1>Sale</h1><p>Today<td>Side</table>",
  );
  expect(screen.queryByRole("table")).toBeNull();
  expect(text()).toBe("Logo Menu Sale Today Side");
  expect(new Set(painted().map(({ x }) => x)).size).toBe(1);
});

test('starts dir="rtl" lines and their bullets at the right', () => {
  const [text, bullet] = showHtml('<ul dir="RTL"><li>abc</ul>').painted();
  expect(text.x).toBeGreaterThan(160);
  expect(bullet.x).toBeGreaterThan(text.x);
});

test("keeps the space between two styles of Arabic text", () => {
  const [, plain] = showHtml("الطريق <b>مفتوح</b>").painted();
  expect(plain.text).toContain("الطريق \u200f");
});

test.each([
  "javascript:a()",
  " JaVaScRiPt:a()",
  "java&#9;scr&#x0A;ipt&colon;a()",
  "&#1;&#106;avascript:a()",
  "vbscript:a",
  "DATA:text/html,a",
])("a link to %s is plain text", (href) => {
  const { press, onNavigate, text } = showHtml(`<a href="${href}">Win</a>`, {
    baseUrl: "https://example.com/",
  });
  press("down", "select");
  expect([text(), textsOf("link"), onNavigate.mock.calls]).toEqual(["Win", [], []]);
});

test.each([
  ['style="height:1em"', 16],
  ['style="height: 2.5ex"', 20],
  ['style="width:.75rem"', 12],
  ["height=18", 18],
  ["", 20],
])("a picture with %j stands in its sentence", async (size, side) => {
  const { decoded, painted, getByRole } = showHtml(`<p>Sent <img src=a alt=tick ${size}> at ten</p>`, {
    loadImage: () => flag(20, 20).toBuffer("image/png"),
  });
  expect(getByRole("paragraph")).toHaveTextContent("Sent tick at ten");
  await decoded();
  const [before, after] = painted();
  expect([before.text, after.text, after.y]).toEqual(["Sent ", " at ten", before.y]);
  expect(after.x - before.x).toBe(38 + side);
  expect(getByRole("img")).toHaveAccessibleName("tick");
});

test("line-through and underline in a style attribute look like their tags", () => {
  const pictureOf = (html) => {
    const { pixels, unmount } = showHtml(html);
    const result = pixels();
    unmount();
    return result;
  };
  const tagged = pictureOf("<s>old</s> <u>new</u>");
  const styled =
    '<span style="text-decoration: line-through red">old</span> <span style="text-decoration-line:underline">new</span>';
  expect(tagged.equals(pictureOf(styled))).toBe(true);
  expect(tagged.equals(pictureOf("old new"))).toBe(false);
});

test("asks the loader for pictures near the view, never for trackers, and keeps the alt of one that fails", async () => {
  const loadImage = vi.fn(async (src) => {
    if (src.endsWith("bad.png")) throw new Error("Offline");
    return flag(100, 40).toBuffer("image/png");
  });
  const { decoded, colorAt, inView } = showHtml(
    `<img src=a.png alt=Flag><img src=t.gif style="width:1px"><img src="javascript:x"><img src=bad.png alt=Lost>
     ${"<p>.".repeat(200)}<img src=far.png>`,
    { loadImage, baseUrl: "https://example.com/news/" },
  );
  await decoded();
  expect(loadImage.mock.calls.flat()).toEqual([
    "https://example.com/news/a.png",
    "https://example.com/news/bad.png",
  ]);
  expect(within(screen.getByRole("document")).getByRole("img")).toHaveAccessibleName("Flag");
  expect(colorAt(20, 60)).toBe("#ff0000");
  expect(inView()[0]).toBe("Lost");
});

test.each([
  [{ html: 5 }, /<Browser> got an html of type number/],
  [{ baseUrl: "news/" }, /<Browser> got baseUrl="news\/"/],
])("%o is an error that names the prop", (props, message) => {
  const onError = vi.fn();
  showHtml("a", props, { onError });
  expect(onError.mock.calls[0][0].message).toMatch(message);
});

test("tag soup never throws, loses no word, and paints in part as in full", () => {
  const name = fc.constantFrom(
    ..."p div B i a a ul ol li dl dt dd table tr td th pre blockquote h1 br hr img q".split(" "),
  );
  const attribute = fc.constantFrom(
    "",
    " href=#x",
    " href=y",
    " id=x",
    " dir=rtl",
    " colspan=99",
    " rowspan=2",
    " src=s alt=z",
    "/",
  );
  const token = fc.oneof(
    { arbitrary: fc.tuple(name, attribute).map(([tag, more]) => `<${tag}${more}>`), weight: 3 },
    name.map((tag) => `</${tag}>`),
    fc.constantFrom(" ", "\n", "&nbsp;", "&#0;", "< ", "&", "عربي", "👩‍👩‍👧", "long ".repeat(12)),
    fc.constant("WORD"),
  );
  const keys = fc.array(fc.constantFrom("down", "down", "up", "select"), { maxLength: 12 });
  const count = (text) => text.split("WORD").length;
  fc.assert(
    fc.property(
      fc.array(token, { maxLength: 60, size: "max" }),
      keys,
      fc.boolean(),
      (tokens, presses, loads) => {
        const html = tokens.join("");
        const loadImage = loads ? () => undefined : undefined;
        const { press, pixels, freshPixels, unmount, repainted } = showHtml(
          html,
          { loadImage },
          { width: 128, height: 160 },
        );
        repainted();
        press(...presses);
        expect(screen.getByRole("document")).toContainElement(document.activeElement);
        expect(pixels().equals(freshPixels())).toBe(true);
        const spans = parse(html, loads).flatMap((block) => block.spans);
        expect(count(spans.map((span) => span.text).join(""))).toBe(count(html));
        unmount();
      },
    ),
    { seed: 7, numRuns: 60 },
  );
}, 60_000);
