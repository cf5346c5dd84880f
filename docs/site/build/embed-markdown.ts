import { posix } from "node:path";
import type { Embed } from "./links.js";
import { isInput, isLiteral, type Member, type Members } from "./members.js";
import { COMMON_PROPS_FILE } from "./paths.js";
import { checkEmbedExists, type Sources } from "./sources.js";

/** More backticks than any run of them in the text. */
const fenceFor = (text: string, least: number) =>
  "`".repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));

function code(text: string): string {
  const fence = fenceFor(text, 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

/** In a doc comment, `<Screen>` without backticks is still text. */
const prose = (comment: string) =>
  comment.replace(/(`+).*?\1|</g, (found) => (found === "<" ? "\\<" : found));

const row = (cells: readonly string[]) =>
  `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;

function propsMarkdown(name: string, { own, common }: Members, commonHref: string): string {
  const hasDefaults = own.some((member) => member.byDefault);
  const nameOf = (member: Member) =>
    isInput(name, own)
      ? code(member.name) + (member.required ? " (required)" : "")
      : code(member.name + (member.required ? "" : "?"));
  const defaultOf = ({ byDefault = "" }: Member) => (isLiteral(byDefault) ? code : prose)(byDefault);
  const columns = (first: string, type: string, byDefault: string, description: string) =>
    row([first, type, ...(hasDefaults ? [byDefault] : []), description]);
  const table = [
    columns("Name", "Type", "Default", "Description"),
    columns("---", "---", "---", "---"),
    ...own.map((each) => columns(nameOf(each), code(each.type), defaultOf(each), prose(each.description))),
  ].join("\n");
  if (!common) return table;

  const except = common.except.length > 0 ? `, except ${common.except.map(code).join(", ")}` : "";
  const others = `the [common props](${commonHref})${except}.`;
  return own.length > 0 ? `${table}\n\nIt also takes ${others}` : `${code(name)} has only ${others}`;
}

/** What an embed on `page` shows, as Markdown. */
export function embedMarkdown({ repository, membersOf }: Sources, page: string, embed: Embed): string {
  const { kind, file, text } = embed;
  checkEmbedExists(repository, embed);
  if (kind === "props")
    return propsMarkdown(text, membersOf(file, text), posix.relative(posix.dirname(page), COMMON_PROPS_FILE));
  const source = repository.text(file).trimEnd();
  const fence = fenceFor(source, 3);
  return `${fence}${posix.extname(file).slice(1)}\n${source}\n${fence}`;
}
