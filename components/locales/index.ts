export { LocaleProvider, type Locale, type LocaleProviderProps } from "./locale-provider.js";
