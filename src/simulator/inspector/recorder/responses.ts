import { objectCode, quote } from "./literals.js";
import type { Answer } from "./recording.js";
import { STAND_IN } from "./secrets.js";

/** The end of the name of a header, a query's parameter or a JSON field that holds a credential. */
const CREDENTIAL = "(?:token|secret|password|jwt|cookie|authorization|signature|api[-_]?key|session[-_]?id)";
const JSON_CREDENTIAL = new RegExp(`("[\\w-]*${CREDENTIAL}"\\s*:\\s*)"(?:[^"\\\\]|\\\\.)*"`, "gi");
const SECRET_HEADER = new RegExp(`${CREDENTIAL}$`, "i");
const SECRET_QUERY = new RegExp(`[?&](?:[\\w-]*${CREDENTIAL}|key|auth|sig)=`, "i");
/** These headers describe the transfer and not the answer, so the test leaves them out. */
const TRANSFER_HEADER =
  /^(date|connection|keep-alive|vary|server|content-(length|encoding)|transfer-encoding|cache-control|access-control-.*)$/;

type Conceal = (text: string) => string;

/** As much of an address as a test needs to find the request. The page's own origin is left out, since it differs in a test. */
function addressCode(url: string, conceal: Conceal): string {
  const whole = url.startsWith(`${location.origin}/`) ? url.slice(location.origin.length) : url;
  const isSafe = (part: string) => !SECRET_QUERY.test(part) && conceal(part) === part;
  const parts = [whole, whole.replace(/\?.*/, ""), /^\w+:\/\/[^/?]+/.exec(whole)?.[0] ?? ""];
  return quote(parts.find(isSafe) ?? "");
}

function bodyCode(body: Uint8Array, conceal: Conceal): string {
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(body);
    return quote(conceal(text).replace(JSON_CREDENTIAL, `$1"${STAND_IN}"`));
  } catch {
    const base64 = btoa(Array.from(body, (byte) => String.fromCharCode(byte)).join(""));
    return `Uint8Array.from(atob("${base64}"), (byte) => byte.charCodeAt(0))`;
  }
}

/** The line that answers a request as its server did, without credentials. `name` makes a constant of the body. */
export function respondCode(
  url: string,
  answer: Answer | undefined,
  conceal: Conceal,
  name: (code: string) => string,
): string {
  const address = addressCode(url, conceal);
  if (!answer) return `await applet.respond(${address}, new TypeError("Failed to fetch"));`;
  const headers = answer.headers
    .filter(([header]) => !TRANSFER_HEADER.test(header))
    .map(
      ([header, value]) =>
        `${quote(header)}: ${quote(SECRET_HEADER.test(header) ? STAND_IN : conceal(value))}`,
    );
  const head = objectCode([
    answer.status !== 200 && `status: ${answer.status}`,
    headers.length > 0 && `headers: ${objectCode(headers)}`,
    answer.url && `url: ${addressCode(answer.url, conceal)}`,
  ]);
  return `await applet.respond(${address}, ${name(bodyCode(answer.body, conceal))}, ${head});`;
}
