import { join } from "node:path";
import type TypeScript from "typescript";
import type { Api, ApiProp } from "../playground/protocol.js";
import { createProgram, exportsOf, loadCompiler } from "./compiler.js";
import { isShown } from "./members.js";
import { typeTextOf } from "./type-text.js";

const MODULES = {
  "solid-responder": "components/index.ts",
  "solid-responder/collections": "src/collections/index.ts",
  "solid-responder/device": "src/device/index.ts",
  "solid-js": "node_modules/solid-js/types/index.d.ts",
  "solid-js/store": "node_modules/solid-js/store/types/index.d.ts",
};

/** What the playground's editor completes, read from the types. */
export function readApi(root: string): Api {
  const ts = loadCompiler();
  const program = createProgram(root, Object.values(MODULES));
  const checker = program.getTypeChecker();
  const publicNames = exportsOf(program, join(root, MODULES["solid-responder"]));

  /** Solid's doc comments end in long examples, which are cut off. */
  const docOf = (symbol: TypeScript.Symbol) =>
    ts
      .displayPartsToString(symbol.getDocumentationComment(checker))
      .replace(/```[^]*/, "")
      .replace(/\s+/g, " ")
      .trim();

  function propOf(member: TypeScript.Symbol): ApiProp {
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(member));
    const choices = type.isUnion() ? type.types : [type];
    const literals = choices.filter(
      ({ flags }) => flags & (ts.TypeFlags.Literal & ~ts.TypeFlags.BigIntLiteral),
    );
    const isText = choices.every(
      (choice) => checker.isTypeAssignableTo(choice, checker.getStringType()) || literals.includes(choice),
    );
    const isFlag = choices.every(({ flags }) => flags & ts.TypeFlags.BooleanLiteral);
    return {
      name: member.name,
      type: typeTextOf(checker, member, (name) => publicNames.has(name)),
      doc: docOf(member),
      required: !(member.flags & ts.SymbolFlags.Optional),
      form: isFlag
        ? "flag"
        : isText && choices.some(({ flags }) => !(flags & ts.TypeFlags.NumberLike))
          ? "text"
          : "code",
      values: literals.map((literal) => checker.typeToString(literal)),
    };
  }

  // Most components share most of their props, so each is listed once.
  const places = new Map<string, number>();
  function placeOf(member: TypeScript.Symbol): number {
    const json = JSON.stringify(propOf(member));
    if (!places.has(json)) places.set(json, places.size);
    return places.get(json) ?? 0;
  }

  function propsOf(name: string, symbol: TypeScript.Symbol): number[] | undefined {
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    if (!signature || !/^[A-Z]/.test(name)) return undefined;
    const members = signature.parameters
      .slice(0, 1)
      .flatMap((props) => checker.getPropertiesOfType(checker.getTypeOfSymbol(props)));
    return members.filter((member) => isShown(member) && member.name !== "children").map(placeOf);
  }

  const exports = Object.entries(MODULES).flatMap(([module, file]) =>
    [...exportsOf(program, join(root, file))]
      .filter(([name, { flags }]) => flags & ts.SymbolFlags.Value && !name.startsWith("$"))
      .map(([name, symbol]) => ({ name, module, doc: docOf(symbol), props: propsOf(name, symbol) })),
  );
  return { exports, props: [...places.keys()].map((json) => JSON.parse(json) as ApiProp) };
}
