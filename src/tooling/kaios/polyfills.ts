// Babel asks for a module of core-js whenever it sees a name that the module has, and whenever Gecko 48 departs from the
// standard in any way. That came to 54 kB of a package. These rules keep the modules whose absence a script would notice.

interface Script {
  /** The whole script, lowered. */
  readonly all: string;
  /** The code of the project and of its own libraries. The rest is ours, which is checked against ES2022's library. */
  readonly project: string;
}

interface Rule {
  readonly modules: RegExp;
  readonly isNeeded: (script: Script, match: RegExpExecArray) => boolean;
}

const never = () => false;
const ifProjectHas = (sign: RegExp) => (script: Script) => sign.test(script.project);
const hasMethod = (code: string, name = "") =>
  new RegExp(`\\b${name.replaceAll("-", "")}\\b`, "i").test(code);

const ITERATOR = /(?<!\bObject)\.(keys|values|entries)\b|\b(matchAll|yield|Iterator)\b|\biterator\b/;
const DOM_LIST = /querySelectorAll|getElementsByName|Nodes\b|(Node|class|rel|Token)List|\.labels\b/;
const TYPED_ARRAY = /(Int|Uint|Float)\d+(Clamped)?Array|ArrayBuffer|TextEncoder|ImageData|getChannelData/;
/** Named groups, and the methods that call a regular expression through its symbols, which Gecko 48 lacks. */
const NEWER_REGEXP = /_wrapRegExp|\b(dotAll|replaceAll|matchAll)\b|Symbol\.(match|replace|search|split)\b/;

/** The first rule that matches a module decides. A module that none matches is kept. */
const RULES: readonly Rule[] = [
  // Gecko 48 has all of these. core-js only corrects cases such as a frozen length, or U+180E counted as a space.
  {
    modules:
      /^es\.array\.(from|includes|index-of|last-index-of|push|slice|sort|splice|unshift|unscopables\..*)$/,
    isNeeded: never,
  },
  {
    modules:
      /^es\.(symbol|(weak-)?(map|set)|number\.constructor|(number\.)?parse-\w+|string\.(iterator|trim))$/,
    isNeeded: never,
  },
  {
    modules: /^es\.(data-view|array-buffer\.constructor)$|^web\.dom-exception\.to-string-tag$/,
    isNeeded: never,
  },

  // Arrays have methods of the same names, so these count only where there is an iterator to call them on.
  { modules: /^es\.iterator\./, isNeeded: ifProjectHas(ITERATOR) },
  { modules: /^es\.array\.iterator$/, isNeeded: ({ all }) => /(?<!\bObject)\.values\(/.test(all) },
  { modules: /^web\.dom-collections\./, isNeeded: ifProjectHas(DOM_LIST) },

  // Babel asks for every method of a collection once the collection is named.
  { modules: /^es\.typed-array\.\w+-(clamped-)?array$/, isNeeded: ifProjectHas(TYPED_ARRAY) },
  {
    modules: /^es\.typed-array\.(.*)$/,
    isNeeded: ({ project }, [, method]) => TYPED_ARRAY.test(project) && hasMethod(project, method),
  },
  {
    modules: /^es\.(?:set|map|weak-map|uint8-array|array-buffer|data-view)\.([\w-]+)/,
    isNeeded: ({ project }, [, method]) => hasMethod(project, method),
  },

  // Gecko 48 has an older form of these, which is all that the toolkit uses.
  {
    modules: /^es\.(regexp\.(constructor|dot-all|exec|test)|string\.(match|replace|search|split))$/,
    isNeeded: ({ all, project }) => NEWER_REGEXP.test(all) || /\bRegExp\b/.test(project),
  },
  { modules: /^es\.json\.(parse|stringify)$/, isNeeded: ifProjectHas(/\b(rawJSON|source)\b/) },
  { modules: /^es\.error\.cause$/, isNeeded: ifProjectHas(/\bcause\b/) },
  { modules: /^es\.symbol\.description$/, isNeeded: ifProjectHas(/\bSymbol\b/) },
  { modules: /^web\.url/, isNeeded: ifProjectHas(/\b(URL|URLSearchParams|searchParams|location)\b/) },
];

/** Of the core-js modules that Babel asks for, such as "es.array.at", those that the script needs on Gecko 48. */
export function neededPolyfills(asked: readonly string[], script: Script): string[] {
  return asked.filter((name) => {
    for (const { modules, isNeeded } of RULES) {
      const match = modules.exec(name);
      if (match) return isNeeded(script, match);
    }
    return true;
  });
}
