import PostalMime, { type Email } from "postal-mime";
import { fromBinary, toBinary, withHead } from "./binary.js";
import { decode, type Labelling } from "./decode.js";
import { joinWords } from "./words.js";

interface Header {
  readonly parsed: { readonly value: string; readonly params: Partial<Record<string, string>> };
}

/** The parser's own record of a MIME part. */
interface Part {
  readonly contentType: Header;
  readonly contentDisposition: Header;
  content: ArrayBuffer | null;
}

interface Internals {
  collectNode: (this: Internals, part: Part, ...rest: unknown[]) => Promise<void>;
  isInlineTextNode(part: Part): boolean;
}

type Listener = Labelling["onAssumed"];

const listeners = new WeakMap<object, Listener>();

async function recodeText(part: Part, onAssumed: Listener): Promise<void> {
  const { value: type, params } = part.contentType.parsed;
  const bytes = new Uint8Array(part.content ?? new ArrayBuffer(0));
  // The parser finds the charset that HTML names for itself.
  const namesOwn = type === "text/html" && /<meta[^<>]+charset/i.test(toBinary(bytes.subarray(0, 1024)));
  const label = params["charset"];
  const text = namesOwn && !label ? undefined : await decode(bytes, { label, onAssumed });
  if (text === undefined) return;
  part.content = new TextEncoder().encode(text).buffer;
  params["charset"] = "utf-8";
}

async function recodeName({ parsed: { params } }: Header, key: string): Promise<void> {
  const name = params[key];
  // A name that is not ASCII has been decoded already.
  if (name && !/[\u0080-\uffff]/.test(name))
    params[key] = (await decode(fromBinary(name))) ?? (await joinWords(name));
}

// postal-mime has no option for a decoder, and makes parsers of its own for forwarded messages. So each part is
// turned into UTF-8 just before any parser collects it.
const internals = PostalMime.prototype as unknown as Internals;
const { collectNode } = internals;
internals.collectNode = async function (part, ...rest) {
  if (this.isInlineTextNode(part)) await recodeText(part, listeners.get(this));
  await recodeName(part.contentType, "name");
  await recodeName(part.contentDisposition, "filename");
  return collectNode.call(this, part, ...rest);
};

export function parse(source: Uint8Array, onAssumed?: Listener): Promise<Email> {
  const parser = new PostalMime();
  listeners.set(parser, onAssumed);
  return parser.parse(source);
}

/** Reads bytes as a body of plain text. */
export const plainText = async (body: Uint8Array, charset = ""): Promise<string> =>
  (await parse(withHead(`Content-Type: text/plain; charset="${charset}"\n\n`, body))).text ?? "";
