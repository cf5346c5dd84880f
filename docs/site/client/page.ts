/** Finds an element that the page must have, and throws if it is missing. */
export function findElement<Found extends Element>(
  selector: string,
  kind: new () => Found,
  within: ParentNode = document,
): Found {
  const found = within.querySelector(selector);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${selector}.`);
}

/** The URL of an address from the site's root. */
export const urlOf = (address: string): string =>
  new URL((document.documentElement.dataset["root"] ?? "") + address, location.href).href;

export async function fetchText(address: string): Promise<string> {
  const response = await fetch(urlOf(address));
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${address}.`);
  return response.text();
}

/** Returns undefined if the browser forbids storage or it is full. The site then works without saving anything. */
export function ifPermitted<Result>(useStorage: () => Result): Result | undefined {
  try {
    return useStorage();
  } catch {
    return undefined;
  }
}
