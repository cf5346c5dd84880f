/** One pattern of several, so that each can have a line and a comment of its own. */
export const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"));
