/** Browsers pass over spaces and control characters in a scheme, so all but visible ASCII is left out. */
const schemeOf = (url: string): string =>
  /^([a-z]+):/.exec(url.replace(/[^!-~]/g, "").toLowerCase())?.[1] ?? "";

export const isScript = (url: string): boolean => /^(javascript|vbscript)$/.test(schemeOf(url));

/** Whether a link must do nothing, since following it would run the document's own code. */
export const isInert = (url: string): boolean => isScript(url) || schemeOf(url) === "data";

export function checkBaseUrl(base: string | undefined): string | undefined {
  if (!base) return undefined;
  try {
    return new URL(base).href;
  } catch {
    throw new Error(`<Browser> got baseUrl="${base}". Give an absolute URL, such as "https://example.com/".`);
  }
}

/** With no base, or if it is malformed, a URL stays as it was written. */
export function resolveUrl(url: string, base: string | undefined): string {
  try {
    return base ? new URL(url, base).href : url;
  } catch {
    return url;
  }
}

export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
