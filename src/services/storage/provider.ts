import { createComponent, createContext, useContext, type JSX } from "solid-js";
import type { AppletStorage } from "./storage.js";

/** Without a `storage`, the Screen's default one is used. */
export const StorageContext = /* @__PURE__ */ createContext<{ storage?: AppletStorage; prefix: string }>({
  prefix: "",
});

export interface StorageProviderProps {
  /** The storage to use. Later changes are ignored. Default: the enclosing provider's, or IndexedDB. */
  storage?: AppletStorage;
  /** A namespace that separates these keys from those of other applets. It cannot contain a slash. Later changes are ignored. Default: none. */
  name?: string;
  /** The components that use this storage. */
  children?: JSX.Element;
}

/** Chooses where the components inside it save their data. Put it around a Screen or inside one. */
export function StorageProvider(props: StorageProviderProps): JSX.Element {
  const { storage, name } = props;
  if (storage && typeof (storage as Partial<AppletStorage>).write !== "function") {
    throw new Error(
      "<StorageProvider> got a storage without write(). Give one such as createMemoryStorage().",
    );
  }
  if (name !== undefined && (typeof name !== "string" || !/^[^/]+$/.test(name))) {
    throw new Error(`<StorageProvider> got name=${JSON.stringify(name)}. Give some text without a slash.`);
  }
  const outer = storage ? { storage, prefix: "" } : useContext(StorageContext);
  return createComponent(StorageContext.Provider, {
    value: { ...outer, prefix: name ? `${outer.prefix}@${name}/` : outer.prefix },
    get children() {
      return props.children;
    },
  });
}
