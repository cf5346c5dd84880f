import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { htmlToText } from "../../demos/mailer/message/html-text.js";
import { readMessage } from "../../demos/mailer/message/index.js";
import { pageOf } from "../../demos/mailer/message/page.js";
import { recipientsIn } from "../../demos/mailer/message/recipients.js";
import { fromMailto, replyTo } from "../../demos/mailer/message/reply.js";
import { raw } from "./support/messages.js";

const read = (...lines) => readMessage(raw(...lines));
const utf8 = (text) => Buffer.from(text).toString("latin1");
const JIS = "\x1b$BF|K\\8l\x1b(B";
const word = (charset, bytes) => `=?${charset}?B?${Buffer.from(bytes, "latin1").toString("base64")}?=`;

describe.each([
  ["windows-1252", "\x93\x80 5\x94 \x96 caf\xe9", "“€ 5” – café"],
  ["iso-8859-1", "it\x92s", "it’s"],
  ["iso-8859-15", "\xa4", "€"],
  ["koi8-r", "\xf0\xd2\xc9\xd7\xc5\xd4", "Привет"],
  ["ISO-2022-JP", JIS, "日本語"],
  ["Shift_JIS", "\x93\xfa\x96\x7b\x8c\xea", "日本語"],
  ["euc-jp", "\xc6\xfc\xcb\xdc\xb8\xec", "日本語"],
  ["ks_c_5601-1987", "\xc7\xd1\xb1\xb9", "한국"],
  ["gb2312", "\xd6\xd0\xce\xc4", "中文"],
  ["big5", "\xa4\xa4\xa4\xe5", "中文"],
  ["utf-8", utf8("🎉 é"), "🎉 é"],
  ["x-unknown", utf8("é"), "é"],
])("%s", (charset, bytes, text) => {
  const type = `Content-Type: text/plain;\r\n charset="${charset}"`;

  test("in a body and in encoded words", async () => {
    const encoded = word(charset, bytes);
    const message = await read(
      `From: ${encoded} <a@example.com>`,
      `Subject: ${encoded}`,
      ` ${encoded}`,
      type,
      "",
      bytes,
    );
    expect(message).toMatchObject({
      subject: text + text,
      from: { name: text, address: "a@example.com" },
      text: `${text}\n`,
    });
  });

  test("in encoded words that are cut at any byte", async () => {
    const quoted = (part) =>
      `=?${charset.toUpperCase()}?q?${Buffer.from(part, "latin1").toString("hex").replace(/../g, "=$&")}?=`;
    for (let cut = 1; cut < bytes.length; cut++)
      for (const second of [word(charset, bytes.slice(cut)), quoted(bytes.slice(cut))]) {
        const words = `${word(charset, bytes.slice(0, cut))}\r\n ${second}`;
        const { subject, from } = await read(`Subject: ${words}`, `From: ${words} <a@example.com>`, "", "");
        expect([subject, from.name]).toEqual([text, text]);
      }
  });

  test("as bare bytes in a header", async () => {
    expect((await read(`Subject: ${bytes}`, type, "", "")).subject).toBe(text);
  });
});

test.each([
  [
    "UTF-7",
    "; charset=unicode-1-1-utf-7",
    "Zustellung f+APw-r +ZeVnLIqe- 1 +- 1",
    "Zustellung für 日本語 1 + 1",
  ],
  ["UTF-8 that is called ASCII", "; charset=us-ascii", utf8("“für”"), "“für”"],
  ["UTF-8 that cron calls ASCII", "; charset=ANSI_X3.4-1968", utf8("für"), "für"],
  ["a charset without a semicolon", " charset=koi8-r", "\xf0\xd2", "Пр"],
  ["UTF-8 that is called Latin-1", "; charset=iso-8859-1", utf8("für 日本"), "für 日本"],
  ["UTF-8 that is called ISO-2022-JP", "; charset=iso-2022-jp", utf8(`é ${JIS}`), "é 日本語"],
  ["windows-1252 that is partly valid UTF-8", "; charset=windows-1252", "\x93CAF\xc9\x94", "“CAFÉ”"],
  ["windows-1252 that is called ASCII", "; charset=us-ascii", "f\xfcr \x80", "für €"],
  ["ISO-2022-JP without a label", "", `a ${JIS} b`, "a 日本語 b"],
  [
    "flowed text",
    "; format=flowed",
    "one \r\ntwo\r\n> a \r\n> b\r\n From\r\n-- \r\nsig",
    "one two\n> a b\nFrom\n-- \nsig",
  ],
  ["flowed text with delsp", "; format=flowed; delsp=yes", "un \r\nbroken", "unbroken"],
])("reads %s", async (_name, parameters, body, text) => {
  expect((await read(`Content-Type: text/plain${parameters}`, "", body)).text).toBe(`${text}\n`);
});

test.each([
  ["a comma", "=?utf-8?Q?M=C3=BCller,_J?=", "Müller, J"],
  ["UTF-7", "=?unicode-1-1-utf-7?Q?f+APw-r?=", "für"],
  ["UTF-8 that is called Latin-1", word("iso-8859-1", utf8("für")), "für"],
  ["two charsets", `=?iso-8859-1*de?Q?f=FCr_?= ${word("koi8-r", "\xf0")} x`, "für П x"],
  ["damaged base64", "=?utf-8?B?SGk*?=", "Hi"],
  ["characters that disguise it", word("utf-8", utf8("a\u202eb\0")), "ab"],
])("reads an encoded word with %s", async (_name, words, text) => {
  const { subject, from } = await read(`Subject: ${words}`, `From: ${words} <a@example.com>`, "", "");
  expect([subject, from]).toEqual([text, { name: text, address: "a@example.com" }]);
});

test.each([
  "Date: Tue, 4 Mar 2003 14:30:00 CEST",
  "Date: 4 Mar 03 21:30 JST (Tokyo)",
  "Date: Tue, 4 Mar 2003 12:30:00 XYZ",
  "Date: Tue, 4 Mar 2003 07(hour): 30 : 00 -0500",
  "Received: by a; Tue, 4 Mar 2003 12:30:00 +0000\r\nReceived: by b; Mon, 3 Mar 2003 12:00:00 +0000",
])("finds the time in %j", async (header) => {
  expect((await read(header, "", "")).date).toEqual(new Date("2003-03-04T12:30Z"));
});

const PLAIN = "From: a@example.com\r\nSubject: Hi\r\n\r\nBody\r\n";
test.each([
  ["LF line ends", PLAIN.replaceAll("\r", "")],
  ["CR line ends", PLAIN.replaceAll("\n", "")],
  ["a byte order mark", `\xef\xbb\xbf${PLAIN}`],
  ["UTF-16", Buffer.from(`\ufeff${PLAIN}`, "utf16le").toString("latin1")],
  ["blank lines ahead", `\r\n\r\n${PLAIN}`],
  ["an mbox line", `From a@example.com Mon May  2 16:07:05 2005\r\n${PLAIN}`],
  ["an escaped mbox line", `>From a@example.com Mon May  2 16:07:05 2005\r\n${PLAIN}`],
  ["a header that was folded without a space", `Received: by one\r\nand by two\r\n${PLAIN}`],
  ["space before a colon", PLAIN.replace("Subject:", "Subject :")],
  ["no blank line before the body", PLAIN.replace("\r\n\r\n", "\r\n")],
  ["a date that is none", `Date: someday\r\n${PLAIN}`],
  ["an empty type", `Content-Type:\r\n${PLAIN}`],
  ["a type without a subtype", `Content-Type: text; charset=us-ascii\r\n${PLAIN}`],
  ["an unknown kind of text", `Content-Type: text/enriched\r\n${PLAIN}`],
  ["a boundary that never comes", `Content-Type: multipart/mixed; boundary=x\r\n${PLAIN}`],
])("reads a message with %s", async (_name, source) => {
  const { subject, from, text, date } = await readMessage(Buffer.from(source, "latin1"));
  expect([subject, from.address, text.trim(), date]).toEqual(["Hi", "a@example.com", "Body", undefined]);
});

test("HTML alone gets text, without its styles and scripts", async () => {
  const html = `<title>T</title><style>p{}</style><h1>Sale</h1><p>A <b>bold</b>er\r\n  caf&eacute;&nbsp;&amp; bar<br>next</p>
    <ul><li>one<li>two</ul><script>x()</script><svg/><xml>96</xml><table><tr><td>a<td>b</table>`;
  const message = await read("Content-Type: text/html", "", html);
  expect(message.text).toBe("Sale\n\nA bolder café & bar\nnext\n\n- one\n- two\n\na b");
  expect(message.html).toContain("<h1>");
});

const withFile = (disposition, type = "application/pdf") =>
  read(
    "Content-Type: multipart/mixed; boundary=b",
    "",
    "--b",
    "",
    "See",
    "--b",
    `Content-Type: ${type}`,
    `Content-Disposition: attachment; ${disposition}`,
    "Content-Transfer-Encoding: base64",
    "",
    "AP8NCg==",
    "--b--",
  );

test.each([
  ["filename*0*=utf-8''%E6%97%A5; filename*1=.pdf", "日.pdf"],
  [`filename="${word("iso-2022-jp", JIS)}.pdf"`, "日本語.pdf"],
  ['filename="../../.profile"', "profile"],
  ["filename*=utf-8''a%E2%80%AEfdp.exe", "afdp.exe"],
  ['filename="Bill 1/2.pdf"', "Bill 1_2.pdf"],
  ["", "attachment-1.pdf"],
])("an attachment with %s is named %s, and keeps its bytes", async (disposition, name) => {
  const { attachments } = await withFile(disposition);
  expect(attachments).toMatchObject([{ name, bytes: Uint8Array.of(0, 255, 13, 10) }]);
});

const multipart = (...parts) =>
  read(
    "Content-Type: multipart/mixed; boundary=b",
    "",
    ...parts.flatMap((part) => ["--b", ...part]),
    "--b--",
  );

test("a multipart with an empty part has no text", async () => {
  expect((await multipart(["Content-Type: text/plain", ""])).text).toBe("");
});

const FORWARDED = [
  "",
  "From: Depot <depot@example.com>",
  "Subject: Plans",
  "Date: Tue, 4 Mar 2003 12:30:00 +0000",
  "Content-Type: text/html",
  "",
  "<p>At noon",
];

test.each(["inline", "attachment"])("a message that is forwarded as %s is shown", async (disposition) => {
  const type = ["Content-Type: message/rfc822", `Content-Disposition: ${disposition}`];
  const lines = htmlToText(pageOf(await multipart(["", "See"], [...type, ...FORWARDED]), false)).split("\n");
  expect(lines).toEqual(expect.arrayContaining(["See", "From: Depot", "At noon"]));
  expect(lines).not.toContain("Date");
});

test("the links to pictures that the HTML shows come after it", async () => {
  const picture = (name) => [`Content-Type: image/png; name=${name}.png`, `Content-ID: <${name}>`, "", "x"];
  const html = ["Content-Type: text/html", "", '<img src="cid:logo">News'];
  const page = pageOf(await multipart(html, picture("logo"), picture("photo")), false);
  expect(page).toMatch(/attachment:1">photo.png.*News.*attachment:0">logo.png/s);
});

test("an empty file is no message", () => expect(readMessage(new Uint8Array())).rejects.toThrow("empty"));

test("any damage to a message still gives a subject and a text", async () => {
  const whole = raw(
    `Subject: ${word("utf-8", "x")}`,
    "Content-Type: multipart/mixed; charset=utf-7; boundary=b",
    "",
    "--b",
    "Content-Type: text/html",
    "",
    `<p>+AP ${JIS}`,
    "--b--",
  );
  const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)));
  const property = fc.asyncProperty(
    damage,
    fc.integer({ min: 1, max: whole.length }),
    async (changes, length) => {
      const bytes = Uint8Array.from(whole);
      for (const [at, byte] of changes) bytes[at] = byte;
      expect(await readMessage(bytes.subarray(0, length))).toMatchObject({
        subject: expect.any(String),
        text: expect.any(String),
      });
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 300 });
});

test("a reply goes to Reply-To, joins the thread and quotes", async () => {
  const message = await read(
    "From: Depot <depot@example.com>",
    "Reply-To: help@example.com",
    "Message-ID: <2@x>",
    "References: <1@x>",
    "Subject: =?utf-8?Q?Hi=0D=0ABcc:_x@example.com?=",
    "",
    "> old",
    "new",
  );
  expect(replyTo(message)).toEqual({
    to: "help@example.com",
    subject: "Re: Hi Bcc: x@example.com",
    text: "",
    quote: "Depot wrote:\n>> old\n> new",
    references: ["<1@x>", "<2@x>"],
  });
});

test("a mailto link fills only the fields that show", () => {
  expect(fromMailto("mailto:a+b@example.com?subject=One%0D%0Atwo&bcc=c@example.com&body=x%0D%0Ay")).toEqual({
    to: "a+b@example.com",
    subject: "One two",
    text: "x\ny",
    quote: "",
    references: [],
  });
});

test.each([
  ["a@x.org b@x.org;c@x.org, ", ["a@x.org", "b@x.org", "c@x.org"]],
  ['"Depot, North" <a@x.org>, b@x.org', ["a@x.org", "b@x.org"]],
  ["a@x.org, oops", ["a@x.org", "oops"]],
  ["B <b@x.org> c@x.org", ["b@x.org", "c@x.org"]],
  ["c@x.org Big B<b@x.org> D <d@x.org><e@x.org>", ["c@x.org", "b@x.org", "d@x.org", "e@x.org"]],
  ['"a@x.org" <b@x.org> c@x.org (at work) c@x.org', ["b@x.org", "c@x.org"]],
  ["B <b@x.org> oops", ["b@x.org", "oops"]],
  ["B <b@x.org> (c@x.org)", ["b@x.org", "(c@x.org)"]],
  ["B <b@x.org c@x.org>", ["b@x.org c@x.org"]],
  ["B <b@x.org, c@x.org", ["B", "<b@x.org", "c@x.org"]],
  ['"B <b@x.org>, c@x.org', ["b@x.org", "c@x.org"]],
  ["A <> B <b@x.org>", ["A", "<>", "b@x.org"]],
])("the recipients in %s", (to, recipients) => expect(recipientsIn(to)).toEqual(recipients));

test("no address that was typed is left out, however they are written and separated", () => {
  const form = fc.constantFrom("#", "<#>", "N <#>", "N M<#>", '"M, N" <#>', "# (N)", "N (M) <#>");
  const entries = fc.array(fc.tuple(form, fc.constantFrom(" ", ",", "; ", " , ", "\n")));
  const property = fc.property(entries, (all) => {
    const to = all.map(([shape, gap], index) => shape.replace("#", `a${index}@x.org`) + gap).join("");
    expect(recipientsIn(to)).toEqual(all.map((_, index) => `a${index}@x.org`));
  });
  fc.assert(property, { seed: 15 });
});

test("a subject and plain text stay text in the page", async () => {
  const page = pageOf(await read("Subject: <i>", "", '<img src="x"> https://example.com/?a&b.'), false);
  expect(page).not.toMatch(/<i>|<img/);
  expect(page).toContain('<a href="https://example.com/?a&#38;b">');
});
