import { childrenOf, type Responder } from "../../tree/responder.js";
import { isPassword } from "./naming.js";

export type Secrets = ReturnType<typeof createSecrets>;

/** Knows the passwords, and the fields that hold one, even where a "show password" switch makes a plain field of it. */
export function createSecrets() {
  /** All that each field has held, the latest last. */
  const texts = new Map<Responder, string[]>();
  const masked = new Set<Responder>();
  const latestIn = (fields: Iterable<Responder>) =>
    Array.from(fields).flatMap((field) => texts.get(field)?.slice(-1) ?? []);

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
    read(): { fields: ReadonlySet<Responder>; passwords: string[] } {
      const known = latestIn(masked);
      const fields = new Set(masked);
      texts.forEach((held, field) => held.some((text) => known.includes(text)) && fields.add(field));
      return { fields, passwords: latestIn(fields) };
    },
  };
}
