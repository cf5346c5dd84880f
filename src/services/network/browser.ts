import { hasSystemXhr, fetchBySystemXhr } from "./kaios.js";
import { fetchByProxy } from "./proxy.js";
import type { NetworkService } from "./service.js";

const fetchInPage: NetworkService["fetch"] = async (url, init) =>
  (await fetchByProxy(url, init)) ?? fetch(url, init);

export const detectNetwork = (): NetworkService => ({
  fetch: hasSystemXhr() ? fetchBySystemXhr : fetchInPage,
  isOnline: () => navigator.onLine,
  watch(listener) {
    const types = ["online", "offline"];
    for (const type of types) addEventListener(type, listener);
    return () => types.forEach((type) => removeEventListener(type, listener));
  },
});
