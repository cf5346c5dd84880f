import type TypeScript from "typescript";
import { declaredSymbol, loadCompiler } from "./compiler.js";

const LONGEST_EXPANSION = 100;

const tidy = (text: string) =>
  text
    .replace(/\/\*[^]*?\*\//g, "")
    .replace(/\s+/g, " ")
    .replace(/\( /g, "(")
    .replace(/,? \)/g, ")")
    .replace(/; }/g, " }")
    .replace(/^ ?\| /, "");

/** A member's type as its author wrote it, but with short aliases spelled out where a reader could not look them up. */
export function typeTextOf(
  checker: TypeScript.TypeChecker,
  member: TypeScript.Symbol,
  isPublic: (name: string) => boolean,
): string {
  const ts = loadCompiler();

  function expanded(node: TypeScript.TypeNode): string | undefined {
    if (!ts.isTypeReferenceNode(node) || !ts.isIdentifier(node.typeName)) return undefined;
    const named = checker.getSymbolAtLocation(node.typeName);
    const alias = named && declaredSymbol(checker, named).declarations?.find(ts.isTypeAliasDeclaration);
    if (!alias || alias.getSourceFile().isDeclarationFile) return undefined;
    const isChoice = ts.isUnionTypeNode(alias.type) && alias.type.types.every(ts.isLiteralTypeNode);
    if (isPublic(alias.name.text) && !isChoice) return undefined;
    const given = new Map(
      alias.typeParameters?.map(({ name }, index) => [name.text, node.typeArguments?.[index]]),
    );
    const text = tidy(alias.type.getText()).replace(/\w+/g, (word) => given.get(word)?.getText() ?? word);
    return text.length <= LONGEST_EXPANSION ? text : undefined;
  }

  /** The source of such a member says `Value` where the inheriting type means `number`, so the checker's text is used. */
  function usesTypeParameter(declaration: TypeScript.Declaration): boolean {
    const parameters = ts.isInterfaceDeclaration(declaration.parent)
      ? declaration.parent.typeParameters
      : undefined;
    const words = new Set(declaration.getText().match(/\w+/g));
    return parameters?.some(({ name }) => words.has(name.text)) ?? false;
  }

  const [declaration, ...others] = member.declarations ?? [];
  if (declaration && others.length === 0 && !usesTypeParameter(declaration)) {
    if (ts.isPropertySignature(declaration) && declaration.type)
      return expanded(declaration.type) ?? tidy(declaration.type.getText());
    if (ts.isMethodSignature(declaration) && declaration.type) {
      const listed = (nodes: readonly TypeScript.Node[]) => nodes.map((node) => node.getText()).join(", ");
      const generics = declaration.typeParameters ? `<${listed(declaration.typeParameters)}>` : "";
      return tidy(`${generics}(${listed(declaration.parameters)}) => ${declaration.type.getText()}`);
    }
  }
  const inferred = checker.typeToString(
    checker.getTypeOfSymbol(member),
    declaration,
    ts.TypeFormatFlags.NoTruncation,
  );
  if (!(member.flags & ts.SymbolFlags.Optional)) return inferred;
  // Without its `| undefined`, a function needs no brackets either.
  return inferred.replace(/^\((\(.*)\) \| undefined$/, "$1").replace(/ \| undefined$/, "");
}
