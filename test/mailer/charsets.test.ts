import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readMessage } from "../../demos/mailer/message/index.js";
import { pageOf } from "../../demos/mailer/message/page.js";
import { raw } from "./support/messages.js";

const read = (...lines) => readMessage(raw(...lines));
const bytesOf = (text, charset) => iconv.encode(text, charset).toString("latin1");
const base64 = (text, charset) => iconv.encode(text, charset).toString("base64");
const ENGLISH = "This is the message that we are sending to the whole of the team in the morning. ".repeat(3);
const RUSSIAN = "Ваша книга пришла, и её можно забрать в субботу";

test.each([
  ["iso-8859-16", "Țară și €"],
  ["windows-949", "똠방각하"],
  ["cp850", "Grüße"],
  ["ibm437", "½ café"],
  ["cp932", "①日本語"],
  ["utf-16be", "Hi"],
  // These bytes are well-formed UTF-8, too.
  ["gb2312", "学习"],
])("a label of %s is followed", async (charset, text) => {
  const message = await read(
    `Subject: =?${charset}?B?${base64(text, charset)}?=`,
    `Content-Type: text/plain; charset=${charset}`,
    "Content-Transfer-Encoding: base64",
    "",
    base64(text, charset),
  );
  expect(message).toMatchObject({ subject: text, text });
});

test.each([
  ["windows-1251", RUSSIAN],
  ["koi8-r", RUSSIAN],
  ["shift_jis", "このメールはテスト用のメールです。"],
  ["shift_jis", "お茶"],
  ["windows-1251", "Привет"],
  ["iso-8859-2", "Proszę przyjść w środę o dziesiątej, będę czekał przy głównym wejściu"],
  ["euc-kr", "주문하신 책이 도착했습니다. 토요일에 찾아가실 수 있습니다."],
  ["utf-8", `${ENGLISH}Café`],
  ["windows-1252", `${ENGLISH}It’s £5`],
  ...[
    "Mañana",
    "Città",
    "£5",
    "naïve",
    "äöü",
    "Grüße",
    "Café",
    "Señor Muñoz",
    "Grüße aus Köln",
    "À bientôt",
    "Olá, São Paulo",
    "Blåbær på øya",
    "Perché è così",
  ].map((text) => ["windows-1252", text]),
])("%s without a label is read: %s", async (charset, text) => {
  const bytes = bytesOf(text, charset);
  expect(await read(`Subject: ${bytes}`, "", bytes)).toMatchObject({ subject: text, text: `${text}\n` });
});

test("a footer in UTF-8 below a long text in ISO-2022-JP is read", async () => {
  const body = `${"\x1b$BF|K\\8l\x1b(B\r\n".repeat(2000)}${bytesOf("List’s end", "utf-8")}`;
  const { text } = await read("Content-Type: text/plain; charset=iso-2022-jp", "", body);
  expect(text).toBe(`${"日本語\n".repeat(2000)}List’s end\n`);
});

test("HTML may name its own charset", async () => {
  const html = `<meta charset="iso-8859-5">${bytesOf("Да", "iso-8859-5")}`;
  expect((await read("Content-Type: text/html", "", html)).text).toBe("Да");
});

test("each part has its own charset, in a forwarded message too", async () => {
  const part = (label, bytes) => ["--b", `Content-Type: text/plain; charset=${label}`, "", bytes];
  const { text } = await read(
    "Content-Type: multipart/mixed; boundary=b",
    "",
    ...part("utf-7", "f+APw-r"),
    ...part("utf-8", "a+b-c"),
    ...part("iso-8859-1", bytesOf("日本", "utf-8")),
    ...["--b", "Content-Type: message/rfc822", "", "Subject: Book", "", bytesOf(RUSSIAN, "windows-1251")],
    "--b--",
  );
  expect(text.split("\n")).toEqual(expect.arrayContaining(["für", "a+b-c", "日本", RUSSIAN]));
});

test.each([
  ["iso-2022-kr", "\x1b$)C\x0eGQ\x0f"],
  ["hz-gb-2312", "~{VPND~}"],
])("%s, which cannot be read, is named", async (charset, bytes) => {
  const { text } = await read(`Content-Type: text/plain; charset=${charset}`, "", bytes);
  expect(text).toBe(`[Text in ${charset.toUpperCase()}, which cannot be read here]`);
});

test.each([
  ["\x1b$BF|\x1b(B.pdf", "日.pdf"],
  ["=?windows-1252?Q?a=96b.pdf?=", "a–b.pdf"],
])("the file name %j is read", async (written, name) => {
  const file = ["--b", `Content-Type: application/pdf; name="${written}"`, "", "%PDF", "--b--"];
  expect((await read("Content-Type: multipart/mixed; boundary=b", "", ...file)).attachments[0].name).toBe(
    name,
  );
});

test("the page says which charset was assumed, and only if one was", async () => {
  const pageFor = async (charset) =>
    pageOf(await read("Subject: Book", "", bytesOf(RUSSIAN, charset)), false);
  expect(await pageFor("koi8-r")).toContain("The sender named no charset. Read as KOI8-R.");
  expect(await pageFor("utf-8")).not.toContain("charset");
});
