import type { Attachment } from "./attachments.js";
import type { Message } from "./index.js";
import { nameOf } from "./reply.js";

/** These limits keep a page below the 2 MB that a Browser can show. */
const LONGEST_HTML = 600_000;
const LONGEST_TEXT = 200_000;
const LINK = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)'])/;

export const ATTACHMENT_SCHEME = "attachment:";

const escape = (text: string) => text.replace(/[&<>"]/g, (each) => `&#${each.charCodeAt(0)};`);

export function sizeText(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1024 ** 2 ? `${Math.round(bytes / 1024)} kB` : `${(bytes / 1024 ** 2).toFixed(1)} MB`;
}

const lineToHtml = (line: string): string =>
  line
    .split(LINK)
    .map((part, index) => (index % 2 ? `<a href="${escape(part)}">${escape(part)}</a>` : escape(part)))
    .join("")
    .replace(/^[ \t]{1,4}/, (indent) => "\u00a0".repeat(indent.length));

function textToHtml(text: string): string {
  let depth = 0;
  const lines = text.split("\n").map((line) => {
    const marks = /^(> ?){0,8}/.exec(line)?.[0] ?? "";
    const change = marks.split(">").length - 1 - depth;
    depth += change;
    const edge = change > 0 ? "<blockquote>".repeat(change) : "</blockquote>".repeat(-change);
    return `${edge}${lineToHtml(line.slice(marks.length))}<br>`;
  });
  return `<div>${lines.join("")}</div>`;
}

export const canShowHtml = ({ html }: Message): boolean => html !== undefined && html.length <= LONGEST_HTML;

/** The parser's markup for the header of a forwarded message counts on a style sheet. */
const withPlainHeaders = (html: string): string =>
  html
    .replace(/<div class="postal-email-header">/g, "<hr>$&")
    .replace(/<div class="postal-email-header-key">(\w+)<\/div><div [^<>]+>/g, "<div><b>$1:</b> ");

function textPage(text: string, room: number): string {
  const cut = "<p><i>The rest is too long to show. Save the message from the options.</i></p>";
  return textToHtml(text.slice(0, room)) + (text.length > room ? cut : "");
}

const heading = (subject: string) => `<p><b>${escape(subject.slice(0, 1000) || "No subject")}</b></p>`;

/** A message as one document: its subject, a link for each attachment, its HTML or text, and what it encloses. */
export function pageOf(message: Message, asText: boolean): string {
  const { subject, attachments, html = "", text, enclosed, assumedCharsets } = message;
  const isHtml = !asText && canShowHtml(message);
  const link = (file: Attachment) =>
    `<a href="${ATTACHMENT_SCHEME}${attachments.indexOf(file)}">${escape(file.name)}</a> (${sizeText(file.bytes.length).replace(" ", "\u00a0")})`;
  const links = (files: Attachment[]) => `<p>${files.map(link).join("<br>")}</p>`;
  // A newsletter may hold dozens of pictures, whose links would stand between the user and the text.
  const shown = new Set(isHtml ? html.match(/cid:[^\s"'>]+/g) : []);
  const pictures = attachments.filter(({ contentId = "" }) => shown.has(`cid:${contentId}`));
  const files = attachments.filter((file) => !pictures.includes(file));
  return [
    heading(subject),
    files.length > 0 ? `${links(files)}<hr>` : "",
    isHtml ? withPlainHeaders(html) : textPage(text, LONGEST_TEXT),
    assumedCharsets.length > 0
      ? `<p><i>The sender named no charset. Read as ${assumedCharsets.join(" and ")}.</i></p>`
      : "",
    ...enclosed.map(
      (each) =>
        `<hr>${heading(each.subject)}<p><b>From:</b> ${escape(nameOf(each.from) || "Unknown sender")}</p>` +
        textPage(each.text, LONGEST_TEXT / enclosed.length),
    ),
    pictures.length > 0 ? `<hr>${links(pictures)}` : "",
  ].join("");
}
