import { join } from "node:path";
import type TypeScript from "typescript";
import { createProgram, exportsOf, loadCompiler } from "./compiler.js";
import { allEmbeds } from "./links.js";
import type { Repository } from "./repository.js";
import { typeTextOf } from "./type-text.js";

const ENTRY = "components/index.ts";

export interface Member {
  readonly name: string;
  readonly type: string;
  readonly required: boolean;
  /** This and `byDefault` are Markdown. */
  readonly description: string;
  readonly byDefault: string | undefined;
}

export interface Members {
  readonly own: readonly Member[];
  /** Set if the type has the common props, which `own` then leaves out. */
  readonly common?: { readonly except: readonly string[] };
}

/** Symbols and internal members are not for authors. */
export const isShown = (member: TypeScript.Symbol): boolean =>
  !member.name.startsWith("__@") && !member.getJsDocTags().some((tag) => tag.name === "internal");

/** Whether a default is a literal such as `false`, and not a description such as "its own state". */
export const isLiteral = (text: string): boolean => /^(true|false|null|-?[\d.]+|"[^"]*"|\[.*\])$/.test(text);

/** Whether authors write values of this type, as with props. In a type that they only read, such as a ref, no member is marked required. */
export const isInput = (name: string, members: readonly Member[]): boolean =>
  /(Props|Options|Rule)$/.test(name) || members.some((member) => member.byDefault);

/** Splits "What it does. Default: 0. More." into its description and its default. */
export function splitComment(comment: string): Pick<Member, "description" | "byDefault"> {
  const text = comment.replace(/\s+/g, " ");
  const [, before = text, byDefault, after = ""] =
    /^(.*?)\bDefault: (.*?)(?:\.?$|\. (?=[A-Z`])(.*))/.exec(text) ?? [];
  return { description: (before + after).trim(), byDefault };
}

/** Reads the members of exported types. The compiler starts on first use. An unknown type throws. */
export function createMemberReader(repository: Repository): (file: string, name: string) => Members {
  const programs = new Map<string, TypeScript.Program>();

  function programWith(file: string): TypeScript.Program {
    const known = programs.get(file);
    if (known) return known;
    const embeds = allEmbeds(repository);
    const files = [ENTRY, file, ...embeds.filter(({ kind }) => kind === "props").map((embed) => embed.file)];
    const program = createProgram(repository.root, files);
    for (const each of files) programs.set(each, program);
    return program;
  }

  return (file, name) => {
    const ts = loadCompiler();
    const program = programWith(file);
    const checker = program.getTypeChecker();
    const typesIn = (path: string) =>
      new Map(
        [...exportsOf(program, join(repository.root, path))].filter(
          ([, { flags }]) => flags & ts.SymbolFlags.Type,
        ),
      );
    const [types, publicTypes] = [typesIn(file), typesIn(ENTRY)];
    const symbol = types.get(name);
    if (!symbol)
      throw new Error(`${file} exports no type ${name}. It has: ${[...types.keys()].join(", ") || "none"}.`);

    const membersOf = (of: TypeScript.Symbol | undefined) =>
      (of ? checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(of)) : []).filter(isShown);
    const all = membersOf(symbol);
    if (all.length === 0 || checker.getDeclaredTypeOfSymbol(symbol).flags & ts.TypeFlags.StringLike)
      throw new Error(`${name} in ${file} has no members to make a table of.`);

    const commonProps = publicTypes.get("CommonProps");
    const common = membersOf(commonProps);
    const declarations = new Set(common.flatMap((member) => member.declarations ?? []));
    const isCommon = (member: TypeScript.Symbol) =>
      member.declarations?.every((each) => declarations.has(each));
    // A type that picks a few of them, or is a part of CommonProps, is shown whole.
    const inherits = symbol !== commonProps && all.filter(isCommon).length > common.length * 0.6;

    const own = all
      .filter((member) => !inherits || !isCommon(member))
      .sort((a, b) => (a.flags & ts.SymbolFlags.Optional) - (b.flags & ts.SymbolFlags.Optional))
      .map((member) => ({
        name: member.name,
        type: typeTextOf(checker, member, (type) => publicTypes.has(type)),
        required: !(member.flags & ts.SymbolFlags.Optional),
        ...splitComment(ts.displayPartsToString(member.getDocumentationComment(checker))),
      }));
    const except = common
      .map((member) => member.name)
      .filter((each) => !all.some((member) => member.name === each));
    return inherits ? { own, common: { except } } : { own };
  };
}
