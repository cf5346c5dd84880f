import { responseOf, type NetworkService } from "./service.js";

type SystemXhr = new (options: { mozSystem: boolean }) => XMLHttpRequest & { mozSystem?: boolean };

const createRequest = (mozSystem: boolean) => new (XMLHttpRequest as SystemXhr)({ mozSystem });

/** Gecko grants the flag only to an app that has the `systemXHR` permission. */
export const hasSystemXhr = (): boolean => createRequest(true).mozSystem === true;

const headersOf = (request: XMLHttpRequest): [string, string][] =>
  request
    .getAllResponseHeaders()
    .split(/\r?\n/)
    .flatMap((line) => {
      const [, name, value = ""] = /^([\w!#$%&'*+.^`|~-]+):\s*(.*)$/.exec(line) ?? [];
      return name ? [[name, value] as [string, string]] : [];
    });

/** Fetches with KaiOS's system request, which ignores CORS and sends no cookies. */
export const fetchBySystemXhr: NetworkService["fetch"] = (given, init, onSize) =>
  new Promise((resolve, reject) => {
    const url = new URL(given, document.baseURI).href;
    // An address may come from a stranger's feed, so only the web is reached with the system's rights.
    const request = createRequest(/^https?:/.test(url));
    request.open(init.method ?? "GET", url);
    request.responseType = "arraybuffer";
    const headers = new Headers(init.headers);
    if (/^(no-store|no-cache|reload)$/.test(init.cache ?? "") && !headers.has("cache-control"))
      headers.set("cache-control", "no-cache");
    headers.forEach((value, name) => request.setRequestHeader(name, value));

    request.onprogress = ({ loaded, total, lengthComputable }) => onSize(lengthComputable ? total : loaded);
    request.onerror = request.onabort = () => reject(new TypeError("The request failed."));
    request.onload = () => {
      const reached = request.responseURL || url;
      const head = {
        // A file of the package has no status.
        status: request.status || 200,
        statusText: request.statusText,
        headers: headersOf(request),
        url: reached,
        redirected: reached !== url.replace(/#.*/, ""),
      };
      resolve(Promise.resolve().then(() => responseOf(request.response as ArrayBuffer, head)));
    };
    init.signal?.addEventListener("abort", () => request.abort());
    request.send(init.body as XMLHttpRequestBodyInit | null | undefined);
  });
