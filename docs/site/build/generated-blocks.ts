import type { Token } from "marked";

const GENERATE = "npm run docs:generate";

const START = `<!-- generated: \`${GENERATE}\` writes this from the link above -->`;
const END = "<!-- end generated -->";

/** Prettier would pad every row of a table to the longest, and reformat code that must match its file. */
export const generatedBlock = (markdown: string): string =>
  `${START}\n<!-- prettier-ignore-start -->\n\n${markdown}\n\n<!-- prettier-ignore-end -->\n${END}`;

const isComment = (token: Token, start: string) => token.type === "html" && token.raw.startsWith(start);

/** A page's blocks as its author wrote them. Throws if a lost comment leaves it unclear which those are. */
export function withoutGenerated(file: string, tokens: readonly Token[]): Token[] {
  const unpaired = () =>
    new Error(`${file}: a generated block has lost one of its two comments. Delete the rest of that block.`);
  const written: Token[] = [];
  let isInside = false;
  for (const token of tokens) {
    if (isComment(token, "<!-- generated:")) {
      if (isInside) throw unpaired();
      isInside = true;
      if (written.at(-1)?.type === "space") written.pop();
    } else if (isComment(token, END)) {
      if (!isInside) throw unpaired();
      isInside = false;
      written.push({ type: "space", raw: token.raw.slice(END.length) });
    } else if (!isInside) written.push(token);
    else if (token.type === "heading") throw unpaired();
  }
  if (isInside) throw unpaired();
  return written;
}
