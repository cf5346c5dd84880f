import { Marked, type MarkedToken, type Token, type Tokens } from "marked";
import { withoutGenerated } from "./generated-blocks.js";

export interface Heading {
  readonly token: Tokens.Heading;
  readonly id: string;
  readonly text: string;
}

export interface MarkdownDocument {
  readonly file: string;
  /** What its author wrote, without the generated blocks. */
  readonly tokens: Token[];
  /** Undefined unless it starts with `# Title`. */
  readonly title: string | undefined;
  readonly headings: readonly Heading[];
}

/** These tokens and all inside them, in reading order. */
export function allTokens(tokens: Token[]): MarkedToken[] {
  const found: MarkedToken[] = [];
  void new Marked().walkTokens(tokens, (token) => void found.push(token as MarkedToken));
  return found;
}

/** What a reader sees of these tokens. */
export function plainText(tokens: readonly Token[]): string {
  const texts = (tokens as MarkedToken[]).map((token) => {
    if (token.type === "html") return "";
    if (token.type === "list") return token.items.map((item) => `${plainText(item.tokens)} `).join("");
    if (token.type === "table")
      return token.rows
        .flat()
        .map((cell) => `${plainText(cell.tokens)} `)
        .join("");
    if ("tokens" in token && token.tokens) return plainText(token.tokens);
    return "text" in token ? token.text : " ";
  });
  return texts.join("").replace(/\s+/g, " ");
}

/** The anchor that a repository's viewer gives a heading. */
const slugOf = (text: string) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

export function parseDocument(file: string, source: string): MarkdownDocument {
  const tokens = withoutGenerated(file, new Marked().lexer(source));
  const uses = new Map<string, number>();
  const headings = allTokens(tokens)
    .filter((token) => token.type === "heading")
    .map((token) => {
      const text = plainText(token.tokens);
      const slug = slugOf(text);
      const earlier = uses.get(slug) ?? 0;
      uses.set(slug, earlier + 1);
      return { token, text, id: earlier ? `${slug}-${earlier}` : slug };
    });
  const [first] = headings;
  const title = first && first.token === tokens[0] && first.token.depth === 1 ? first.text : undefined;
  return { file, tokens, title, headings };
}
