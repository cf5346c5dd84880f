import type { InlineStyle } from "./blocks.js";
import type { Attributes } from "./tags.js";
import { isInert } from "./urls.js";

export const VOID = /^(area|base|basefont|br|col|embed|frame|hr|img|input|link|meta|param|source|track|wbr)$/;
/** Nothing in these is for the reader. `head` is not among them: it is often left open, and holds only these. */
export const UNREAD =
  /^(script|style|title|template|iframe|noframes|noembed|object|applet|svg|xml|canvas|audio|video|select|textarea|datalist|rp)$/;
/** Blocks with space above and below. */
export const SPACED = /^(p|h[1-6]|blockquote|pre|xmp|dl|figure|table|hr|address|fieldset|details)$/;
export const LIST = /^(ul|ol|menu|dir)$/;
export const HEADING = /^h[1-6]$/;
export const TABLE_PART = /^(table|thead|tbody|tfoot|tr|td|th|caption)$/;
const OTHER_BLOCK =
  /^(html|body|div|center|li|dt|dd|article|aside|footer|header|hgroup|main|nav|section|form|figcaption|legend|summary)$/;

export const isBlock = (name: string): boolean =>
  OTHER_BLOCK.test(name) || SPACED.test(name) || TABLE_PART.test(name) || LIST.test(name);

const STYLES: readonly (readonly [RegExp, InlineStyle])[] = [
  [/^(b|strong|th|dt|summary|legend|caption|mark)$/, { bold: true }],
  [/^(i|em|cite|dfn|var|address)$/, { italic: true }],
  [/^(u|ins)$/, { underline: true }],
  [/^(s|strike|del)$/, { strikethrough: true }],
  [/^(code|kbd|samp|tt)$/, { code: true }],
  [/^(pre|xmp)$/, { preformatted: true }],
  [/^(blockquote|figcaption)$/, { muted: true }],
  [/^sub$/, { script: "sub" }],
  [/^(sup|rt)$/, { script: "sup" }],
  [UNREAD, { hidden: true }],
];

/** The value that a `style` attribute gives a property, or "". */
export function declared({ style }: Attributes, property: string): string {
  const declarations = style?.toLowerCase();
  if (!declarations?.includes(property)) return "";
  let value = "";
  for (const declaration of declarations.split(";")) {
    const [name = "", given = ""] = declaration.split(/[:!]/);
    if (name.trim() === property) value = given.trim();
  }
  return value;
}

function isHidden(attributes: Attributes): boolean {
  if (!attributes["style"]) return attributes["hidden"] !== undefined;
  const css = (property: string) => declared(attributes, property);
  const isFlat = parseFloat(css("max-height")) === 0 || parseFloat(css("height")) === 0;
  return (
    attributes["hidden"] !== undefined ||
    css("display") === "none" ||
    css("visibility") === "hidden" ||
    parseFloat(css("opacity")) === 0 ||
    (isFlat && css("overflow") === "hidden")
  );
}

/** The Unicode controls that do for text what an inline element's `dir` does. */
function openerOf(name: string, dir = name === "bdi" ? "auto" : ""): string | undefined {
  const index = ["ltr", "rtl", "auto"].indexOf(dir);
  return index < 0
    ? undefined
    : "\u2066\u2067\u2068".charAt(index) + (name === "bdo" ? "\u202d\u202e".charAt(index) : "");
}

/** What an element changes about the text inside it, if anything. */
export function styleOf(name: string, attributes: Attributes, outer: InlineStyle): InlineStyle | undefined {
  let style = STYLES.find(([names]) => names.test(name))?.[1];
  const add = (more: InlineStyle) => (style = { ...style, ...more });
  const { href, dir } = attributes;
  if (HEADING.test(name)) add({ heading: Number(name[1]), bold: true });
  if (name === "a" && href !== undefined && !isInert(href)) add({ target: { href: href.trim() } });
  if (isHidden(attributes)) add({ hidden: true });

  const weight = declared(attributes, "font-weight");
  if (weight) add({ bold: /^(bold|[6-9]00)/.test(weight) });
  if (declared(attributes, "font-style") === "italic") add({ italic: true });
  const decoration = declared(attributes, "text-decoration") + declared(attributes, "text-decoration-line");
  if (decoration.includes("line-through")) add({ strikethrough: true });
  if (decoration.includes("underline")) add({ underline: true });

  const direction = declared(attributes, "direction") || dir?.toLowerCase();
  if (direction && isBlock(name))
    add({ rightToLeft: direction === "auto" ? undefined : direction === "rtl" });
  const opener =
    !isBlock(name) && openerOf(name, declared(attributes, "unicode-bidi") ? direction : dir?.toLowerCase());
  if (opener) add({ isolates: [...(outer.isolates ?? []), { opener }] });
  return style;
}
