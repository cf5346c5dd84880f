import { join } from "node:path";
import { createProgram, declaredSymbol, exportsOf, loadCompiler } from "../../docs/site/build/compiler.js";

/** The source file of each of the package's entries, by the name that users import. */
export function entriesOf(manifest) {
  return Object.entries(manifest.exports)
    .filter(([, { types }]) => types)
    .map(([path, { types }]) => [
      manifest.name + path.slice(1),
      types.replace(/^\.\/dist\/(.*)\.d\.ts$/, "$1.ts"),
    ]);
}

/** The declarations of all that the entries export, and of the types which those lean on, without comments. */
export function reportApi(root, entries) {
  const ts = loadCompiler();
  const program = createProgram(
    root,
    entries.map(([, file]) => file),
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const isOurs = (node) => !node.getSourceFile().fileName.includes("/node_modules/");
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  const mentioned = new Set();

  function noteMentions(node) {
    if (ts.isBlock(node)) return;
    const isMention =
      ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node) || ts.isTypeQueryNode(node);
    const symbol =
      isMention && checker.getSymbolAtLocation(node.typeName ?? node.exprName ?? node.expression);
    const declared = symbol && declaredSymbol(checker, symbol);
    if (declared?.declarations?.some(isOurs) && !(declared.flags & ts.SymbolFlags.TypeParameter))
      mentioned.add(declared);
    ts.forEachChild(node, noteMentions);
  }

  function typeText(symbol) {
    const text = checker.typeToString(
      checker.getTypeOfSymbol(symbol),
      undefined,
      ts.TypeFormatFlags.NoTruncation,
    );
    return text.replace(/import\("[^"]*"\)\./g, "");
  }

  function classText(name, symbol) {
    const isPublic = ({ valueDeclaration }) =>
      !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
    const members = checker
      .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
      .filter((member) => isOurs(member.valueDeclaration) && isPublic(member));
    const lines = [
      ...checker
        .getTypeOfSymbol(symbol)
        .getConstructSignatures()
        .map((each) => `new ${checker.signatureToString(each)}`),
      ...members.map((member) => `${checker.symbolToString(member)}: ${typeText(member)}`),
    ];
    return `class ${name} {\n${lines.map((line) => `    ${line};\n`).join("")}}`;
  }

  function describe(name, symbol) {
    if (symbol.flags & ts.SymbolFlags.Class) return classText(name, symbol);
    symbol.declarations.forEach(noteMentions);
    if (symbol.flags & ts.SymbolFlags.Value) return `const ${name}: ${typeText(symbol)};`;
    return symbol.declarations
      .filter(isOurs)
      .map(print)
      .sort()
      .join("\n")
      .replace(/^export /gm, "");
  }

  const section = (title, texts) => `# ${title}\n\n${texts.sort().join("\n")}\n`;
  const exported = new Set();
  const sections = entries.map(([entry, file]) => {
    const symbols = [...exportsOf(program, join(root, file))];
    for (const [, symbol] of symbols) exported.add(symbol);
    return section(
      entry,
      symbols.map(([name, symbol]) => describe(name, symbol)),
    );
  });
  const isVitest = (node) => ts.isModuleDeclaration(node) && node.name.text === "vitest";
  const matchers = program
    .getSourceFiles()
    .flatMap((file) => file.statements.filter(isVitest).filter(isOurs));
  matchers.forEach(noteMentions);
  sections.push(section("Matchers", matchers.map(print)));
  const unexported = [];
  for (const symbol of mentioned) if (!exported.has(symbol)) unexported.push(describe(symbol.name, symbol));
  return [...sections, section("Not exported, but part of the above", unexported)].join("\n");
}
