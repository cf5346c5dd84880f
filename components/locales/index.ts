export { arabic } from "./arabic.js";
export { hindi } from "./hindi.js";
export { japanese } from "./japanese.js";
export { LocaleProvider, type Locale, type LocaleProviderProps } from "./locale-provider.js";
export type { Words, EveryWord } from "./words.js";
