import type { ThemedToken, ThemeRegistration } from "shiki/core";
import { markup, type Html } from "../html.js";

/** Each kind is a class in code.css, which has its light and dark colours. */
const SCOPES = {
  plain: ["meta.template.expression", "keyword.operator", "string.unquoted.argument"],
  comment: ["comment", "punctuation.definition.comment"],
  keyword: ["keyword", "storage", "keyword.operator.new", "keyword.operator.expression", "variable.language"],
  string: ["string", "punctuation.definition.string"],
  value: ["constant", "entity.other.attribute-name", "support.type.property-name"],
  call: ["entity.name.function", "support.function", "entity.name.command"],
  tag: ["entity.name.tag", "support.class.component", "entity.name.type", "support.type"],
  sign: ["punctuation.definition.tag", "punctuation.section.embedded"],
};

// Shiki returns colours and not classes, so each kind gets a dummy colour that is mapped back to its class.
const KINDS = Object.keys(SCOPES);
const colourOf = (index: number) => `#00000${index}`;

export const THEME = {
  name: "kinds",
  fg: colourOf(0),
  bg: "#ffffff",
  settings: Object.values(SCOPES).map((scope, index) => ({
    scope,
    settings: { foreground: colourOf(index) },
  })),
} satisfies ThemeRegistration;

export function colouredLine(tokens: readonly ThemedToken[]): Html {
  const spans = tokens.map(({ content, color }) => {
    const kind = KINDS.find((_, index) => index > 0 && colourOf(index) === color);
    return kind ? markup`<span class="${kind}">${content}</span>` : content;
  });
  return markup`${spans}`;
}
