import { syntaxTree } from "@codemirror/language";
import type { ChangeSpec, EditorState } from "@codemirror/state";

export type SyntaxNode = ReturnType<typeof syntaxTree>["topNode"];

export const textOf = (state: EditorState, node: SyntaxNode | null | undefined): string =>
  node ? state.sliceDoc(node.from, node.to) : "";

export const moduleOf = (state: EditorState, declaration: SyntaxNode | null): string =>
  textOf(state, declaration?.getChild("String")).slice(1, -1);

/** The change that imports a name, or none if the code has imported or declared that name already. */
export function importOf(state: EditorState, name: string, module: string): ChangeSpec {
  const tree = syntaxTree(state);
  const declared = new Set<string>();
  tree.iterate({
    enter({ node }) {
      if (node.name === "VariableDefinition") declared.add(textOf(state, node));
    },
  });
  if (declared.has(name)) return [];

  const imports = tree.topNode.getChildren("ImportDeclaration");
  const group = imports
    .filter((each) => moduleOf(state, each) === module && !each.getChild("type"))
    .map((each) => each.getChild("ImportGroup"))
    .find(Boolean);
  if (!group) {
    const line = `import { ${name} } from "${module}";`;
    const last = imports.at(-1);
    return last ? { from: last.to, insert: `\n${line}` } : { from: 0, insert: `${line}\n` };
  }

  const first = group.firstChild?.nextSibling;
  if (!first || first.name === "}") return { from: group.from, to: group.to, insert: `{ ${name} }` };
  // The name is inserted in alphabetical order, with the same spacing as the first name.
  const space = state.sliceDoc(group.from + 1, first.from) || " ";
  const earlier = group
    .getChildren("VariableDefinition")
    .filter((each) => textOf(state, each).localeCompare(name) < 0)
    .at(-1);
  return earlier
    ? { from: earlier.to, insert: `,${space}${name}` }
    : { from: first.from, insert: `${name},${space}` };
}
