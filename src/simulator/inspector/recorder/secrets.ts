import { childrenOf, type Responder } from "../../../engine/tree/responder.js";
import { isPassword } from "../responder-name.js";

export const STAND_IN = "stand-in";

const SHORTEST_PART = 3;
/** A shorter text could appear in another field by chance, so it is matched only as a whole. */
const isLongEnough = (text: string) => text.length > SHORTEST_PART;

export type Secrets = ReturnType<typeof createSecrets>;

/** Knows the passwords, and the fields that hold one, even where a "show password" switch makes a plain field of it. */
export function createSecrets() {
  /** All that each field has held, the latest last. */
  const texts = new Map<Responder, string[]>();
  const masked = new Set<Responder>();
  const latestIn = (fields: Iterable<Responder>) =>
    Array.from(fields).flatMap((field) => texts.get(field)?.slice(-1) ?? []);
  const heldIn = (fields: Iterable<Responder>) =>
    Array.from(fields).flatMap((field) => texts.get(field) ?? []);

  function note(responder: Responder): void {
    const text = responder.props.textInput?.text;
    const held = texts.get(responder) ?? [];
    if (isPassword(responder)) masked.add(responder);
    if (text && text !== held[held.length - 1]) texts.set(responder, [...held, text]);
    childrenOf(responder).forEach(note);
  }

  return {
    /** Looks at every field within a responder. */
    note,
    /** Returns the fields that hold a password. `reveals` tells whether a text contains one, and `conceal` replaces it. */
    read(): {
      fields: ReadonlySet<Responder>;
      reveals: (text: string) => boolean;
      conceal: (text: string) => string;
    } {
      const known = latestIn(masked).concat(heldIn(masked).filter(isLongEnough));
      const fields = new Set(masked);
      const holdsOne = (text: string) =>
        known.some((each) => (isLongEnough(each) ? text.includes(each) : text === each));
      texts.forEach((held, field) => held.some(holdsOne) && fields.add(field));
      // The screen may show what a field held at any time. A letter or two count only as a word of their own.
      const [held, latest] = [heldIn(fields), latestIn(fields)];
      const reveals = (text: string) =>
        held.some((each) =>
          each.length >= SHORTEST_PART || latest.includes(each)
            ? text.includes(each)
            : text
                .split(/[^\p{L}\p{N}]+/u)
                .concat(text.split(/\s+/))
                .includes(each),
        );
      // A password may appear JSON-escaped or URL-encoded in a request or a response.
      const spellings = held
        .filter(isLongEnough)
        .flatMap((each) => [
          each,
          JSON.stringify(each).slice(1, -1),
          String(new URLSearchParams({ "": each })).slice(1),
          encodeURIComponent(each.replace(/\p{Cs}/gu, "")),
        ])
        .sort((a, b) => b.length - a.length);
      const conceal = (text: string) =>
        spellings.reduce((rest, each) => rest.replaceAll(each, STAND_IN), text);
      return { fields, reveals, conceal };
    },
  };
}
