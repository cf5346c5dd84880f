import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * The bytes of a data URL, or the paths at which a URL's file may be. A URL without a host is looked for where Vite would
 * serve it from: `root/public`, then `root`. One on the network gives undefined.
 */
export function locate(url: string, root: string): Buffer | string[] | undefined {
  const [, base64, data] = /^data:[^,]*?(;base64)?,(.*)$/is.exec(url) ?? [];
  if (data !== undefined) return base64 ? Buffer.from(data, "base64") : Buffer.from(decodeURIComponent(data));
  if (/^file:/i.test(url)) return [fileURLToPath(url)];
  if (/^(\w+:|\/\/)/.test(url)) return undefined;
  // Joined to a slash first, so that `..` ends at the root as it does on a server.
  const path = join("/", decodeURIComponent(url.replace(/[?#].*/s, "")));
  return [join(root, "public", path), join(root, path)];
}
