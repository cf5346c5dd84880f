import notes from "../../../demos/notes/notes.tsx?raw";
import { decodeCode } from "./share.js";

const FIRST_EXAMPLE = "notes-demo";
const SOURCES = import.meta.glob<string>(["../../examples/*.tsx", "!**/*.test.tsx"], {
  query: "?raw",
  import: "default",
});

/** The code that a hash names: `#code=…`, `#example=…`, or else Notes. */
export async function codeAt(hash: string): Promise<{ code: string; example?: string }> {
  const fields = new URLSearchParams(hash.slice(1));
  const shared = fields.get("code");
  if (shared !== null) return { code: await decodeCode(shared) };
  const example = fields.get("example") ?? FIRST_EXAMPLE;
  if (example === FIRST_EXAMPLE)
    return { example, code: notes.replace("export function", "export default function") };
  const load = SOURCES[`../../examples/${example}.tsx`];
  if (!load) throw new Error(`There is no example named "${example}". Choose one from the list.`);
  return { example, code: await load() };
}
