import type { Attachment as Part } from "postal-mime";
import { cleanLine } from "./words.js";

export interface Attachment {
  /** Safe as a file's name. */
  readonly name: string;
  readonly type: string;
  /** What a `cid:` URL in the HTML calls it. */
  readonly contentId: string | undefined;
  readonly bytes: Uint8Array;
}

export const MESSAGE_TYPE = "message/rfc822";

const EXTENSIONS: Partial<Record<string, string>> = {
  [MESSAGE_TYPE]: "eml",
  "text/calendar": "ics",
  "text/html": "html",
  "application/pdf": "pdf",
  "application/pgp-signature": "asc",
};

const extensionOf = (type: string): string =>
  EXTENSIONS[type] ?? /^image\/(\w+)/.exec(type)?.[1] ?? (/^(text|message)\//.test(type) ? "txt" : "bin");

export function attachmentOf({ filename, mimeType, contentId, content }: Part, index: number): Attachment {
  // A name may not lead to another folder, nor hide the file.
  const name = cleanLine(filename)
    .replace(/[\t\u200e\u200f]/g, "")
    .replace(/^[./\\\s]+/, "")
    .replace(/[/\\]/g, "_");
  return {
    name: name || `attachment-${index + 1}.${extensionOf(mimeType)}`,
    type: mimeType,
    contentId: contentId?.replace(/^<|>$/g, ""),
    bytes: new Uint8Array(content as ArrayBuffer),
  };
}
