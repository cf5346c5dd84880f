import { createComponent, createContext, useContext, type JSX } from "solid-js";
import type { AppletStorage } from "./storage.js";

/** Without a `storage`, the host's own is in force. */
export const StorageContext = /* @__PURE__ */ createContext<{ storage?: AppletStorage; prefix: string }>({
  prefix: "",
});

export interface StorageProviderProps {
  /** It is read once. Default: that of the provider around it, else IndexedDB. */
  storage?: AppletStorage;
  /** Keeps all inside apart from applets of other names. It is read once. Default: none. */
  name?: string;
  /** What uses the storage. */
  children?: JSX.Element;
}

/** Chooses where all inside it store things. It may stand around a Screen or inside one. */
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
