import { compatibility, lacks } from "./gecko-48-data.js";

/** What the kaios() plugin adds, beside the language's own objects. */
const POLYFILLED =
  /^((Window\.)?(queueMicrotask|structuredClone)$|URL|AbortController|AbortSignal\.(aborted|reason|abort_event)$|NodeList\.|DOMTokenList\.(forEach|keys|values|entries))/;
/** The parts of the language that core-js cannot make. */
const BEYOND_POLYFILLS =
  /^(Intl|BigInt|Big(Int|Uint)64Array|WeakRef|FinalizationRegistry|Atomics|SharedArrayBuffer)\b/;

const at = (table, path) => path.split(".").reduce((entry, key) => entry?.[key], table);

/** MDN's entry for a name such as `Element.append` or `Intl.Segmenter`. */
function featureOf(name) {
  const { web, language } = compatibility();
  const feature = BEYOND_POLYFILLS.test(name)
    ? at(language, name)
    : (at(web, name) ?? at(web, `${name}_static`));
  return feature?.__compat ? feature : undefined;
}

const isBuiltIn = (program, symbol) =>
  symbol?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));

/** The names of a type and of all that it extends, nearest first. MDN lists a mixin's members under its users. */
function namesOf(checker, type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap((each) => namesOf(checker, each));
  if (!type.symbol) return [];
  const name = checker.getFullyQualifiedName(type.symbol).replace(/Constructor$/, "");
  const bases = (type.target ?? type).getBaseTypes() ?? [];
  return [name, ...bases.flatMap((base) => namesOf(checker, base))];
}

/** MDN's names for an event of a target of these types. A target that it does not list the event for may be anything. */
function eventFeatures(owners, event) {
  const listed = (names) => names.map((owner) => `${owner}.${event}_event`).filter(featureOf);
  const own = listed(owners);
  return own.length > 0 ? own.slice(0, 1) : listed(Object.keys(compatibility().web));
}

/** Which argument of each function is the event's name. The target is the argument before, or else the receiver. */
const LISTENERS = new Map([
  ["addEventListener", 0],
  ["listen", 1],
]);

export const gecko48 = {
  meta: {
    type: "problem",
    schema: [],
    messages: {
      lacks:
        "KaiOS 2.5 (Gecko 48) has no {{name}}. Do without it, or ask first with `in`, `typeof` or `?.()`.",
      event: "KaiOS 2.5 (Gecko 48) never sends the {{name}} event. Listen for another.",
      syntax: "KaiOS 2.5 (Gecko 48) cannot parse {{name}}, and Babel cannot lower it.",
    },
  },
  create(context) {
    const { program, getSymbolAtLocation, getTypeAtLocation } = context.sourceCode.parserServices;
    if (!program) return {};
    const checker = program.getTypeChecker();
    /** The names that this file asks about before it uses them. */
    const askedFor = new Set();
    const uses = [];

    function use(node, key, names) {
      const { parent } = node;
      if (parent.operator === "typeof" || (parent.optional && parent.callee === node)) askedFor.add(key);
      // A property that the engine does not know can still be set, or compared.
      if (node.type === "MemberExpression" && /^(=|===)$/.test(parent.operator) && parent.left === node)
        return;
      const name = names.find(featureOf);
      if (name && !POLYFILLED.test(name) && lacks(featureOf(name))) uses.push({ node, key, name });
    }

    function useMember(node, key, objectType) {
      const type = checker.getApparentType(checker.getNonNullableType(objectType));
      if (!isBuiltIn(program, type.getProperty(key))) return;
      // A static member belongs to the class that a constructor makes.
      const made = type.getProperty("prototype");
      const owners = namesOf(checker, made ? checker.getTypeOfSymbol(made) : type);
      const names = owners.map((owner) => `${owner}.${key}`);
      use(node, key, owners.includes("Window") ? [...names, key] : names);
    }

    /** The strings that an expression can be, by its type or by the list that a loop takes it from. */
    function stringsOf(node) {
      const definition = getSymbolAtLocation(node)?.valueDeclaration;
      const list = definition?.parent?.parent?.expression?.elements;
      const types = list?.map((each) => checker.getTypeAtLocation(each)) ?? [getTypeAtLocation(node)];
      return types
        .flatMap((type) => (type.isUnion() ? type.types : [type]))
        .flatMap((type) => (type.isStringLiteral() ? [type.value] : []));
    }

    function useEvents(node, events, target) {
      const type = target && checker.getNonNullableType(getTypeAtLocation(target));
      const owners = type ? namesOf(checker, type) : ["Window"];
      // MDN dates this event by its `on…` property, which came long after it.
      const isMissing = (name) =>
        name !== "Document.visibilitychange_event" && !POLYFILLED.test(name) && lacks(featureOf(name));
      for (const name of events) {
        const features = eventFeatures(owners, name);
        if (features.length > 0 && features.every(isMissing))
          context.report({ node, messageId: "event", data: { name } });
      }
    }

    return {
      CallExpression(node) {
        const { callee } = node;
        const index = LISTENERS.get(callee.property?.name ?? callee.name);
        const name = node.arguments[index];
        if (name) useEvents(name, stringsOf(name), node.arguments[index - 1] ?? callee.object);
      },
      "AssignmentExpression > MemberExpression.left[property.name=/^on[a-z]+$/]": (node) =>
        useEvents(node, [node.property.name.slice(2)], node.object),
      "BinaryExpression[operator='in'] > Literal.left": (node) => askedFor.add(node.value),
      "MemberExpression[computed=false]": (node) =>
        useMember(node, node.property.name, getTypeAtLocation(node.object)),
      "ObjectPattern > Property[computed=false]": (node) =>
        useMember(node, node.key.name ?? String(node.key.value), getTypeAtLocation(node.parent)),
      Literal(node) {
        const pattern = node.regex?.pattern.replace(/\\.|\[(\\.|[^\]\\])*\]/g, "_") ?? "";
        const name = node.bigint ? "a BigInt" : /\(\?<[=!]/.test(pattern) && "a lookbehind";
        if (name) context.report({ node, messageId: "syntax", data: { name } });
      },
      "Program:exit"() {
        const { through, variables } = context.sourceCode.scopeManager.globalScope;
        const references = new Set([...through, ...variables.flatMap((variable) => variable.references)]);
        for (const { identifier: node, isValueReference } of references) {
          if (isValueReference === false || node.parent.type === "TSTypeQuery") continue;
          if (isBuiltIn(program, getSymbolAtLocation(node)))
            use(node, node.name, [`Window.${node.name}`, node.name]);
        }
        for (const { node, key, name } of uses)
          if (!askedFor.has(key)) context.report({ node, messageId: "lacks", data: { name } });
      },
    };
  },
};
