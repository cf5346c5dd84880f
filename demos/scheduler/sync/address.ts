import { SyncError } from "./sync-error.js";

/** Parses the address that the user typed. The scheme defaults to https. */
export function readAddress(text: string): URL {
  const given = text.trim();
  let url: URL | undefined;
  try {
    url = new URL(given.includes("://") ? given : `https://${given}`);
  } catch {
    // The error below covers this case.
  }
  if (!url || !/^https?:$/.test(url.protocol) || /\s|%20/.test(url.host))
    throw new SyncError("setup", "Give an address such as https://dav.example.org.");
  // The address is always stored, so it must not contain a password.
  if (url.username || url.password)
    throw new SyncError("setup", "Put the user name and the password in their own fields.");
  return url;
}

const isLoopback = ({ hostname }: URL) => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);

/** Whether others on the network could read a password that is sent there. */
export const isExposed = (url: URL): boolean => url.protocol === "http:" && !isLoopback(url);

/** Resolves a link from the server. The password is sent there too, so a link to another server must use https. */
export function follow(href: string, from: string): string {
  const url = new URL(href, from);
  if (url.protocol === "https:" || url.origin === new URL(from).origin) return url.href;
  throw new SyncError(
    "setup",
    `The server points to ${url.origin}. If you trust that, give it as the address.`,
  );
}

/** Normalises a path for comparison, because servers escape paths in different ways. */
export function normalPath(path: string): string {
  const bare = path.replace(/\/+$/, "");
  try {
    return decodeURIComponent(bare);
  } catch {
    return bare;
  }
}
