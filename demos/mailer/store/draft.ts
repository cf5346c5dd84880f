import { createConfig } from "solid-responder";
import { recipientsIn } from "../message/recipients.js";
import { BLANK, type DraftFields } from "../message/reply.js";
import type { Letter } from "../protocol.js";

const newId = () =>
  [Date.now(), ...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join(".");

/** The text that separates two tabs' versions of a field when they are joined. */
const SEPARATORS = { to: ", ", subject: " / ", text: "\n\n" };

/**
 * The message being written. Every change is saved, and makes it a new message with an id of its own. If two tabs
 * write a field without seeing each other, it keeps both texts, and `onJoined` is called.
 */
export function createDraft(onJoined?: () => void) {
  const [values, config] = createConfig({
    name: "draft",
    version: 1,
    defaults: { ...BLANK, id: "" },
    // The compose screen shows other errors.
    onError: (error) => error.kind === "conflict" && join(error.cause as Partial<DraftFields>),
  });
  /** The id that a reply or a mailto draft had before the user edited it. */
  let begun: string | undefined;
  const exists = () =>
    Boolean(values.to || values.subject || values.text || values.quote || values.references.length);

  function change(changes: Partial<DraftFields>): void {
    config.set(changes);
    // An updater function never conflicts with another tab's change, as a plain value would.
    config.set("id", newId);
  }

  function join(unsaved: Partial<DraftFields>): void {
    for (const field of ["to", "subject", "text"] as const) {
      const [stored, own = ""] = [values[field], unsaved[field]];
      const both = own.startsWith(stored) ? own : stored + SEPARATORS[field] + own;
      change({ [field]: stored.startsWith(own) ? stored : both });
    }
    onJoined?.();
  }

  return {
    values,
    config,
    exists,
    change,
    /** Whether the user may have written any of it, here or in another tab. */
    isEdited: () => exists() && values.id !== begun,
    begin(fields: DraftFields): void {
      change(fields);
      begun = values.id;
    },
    /** Saves, and takes in what other tabs have saved. Resolves to the error, if that fails. */
    sync: (): Promise<Error | undefined> =>
      config.saved().then(
        () => undefined,
        (error: unknown) => error as Error,
      ),
    discard: () => config.reset(),

    letterFrom: (from: string): Letter => ({
      id: values.id,
      from,
      to: recipientsIn(values.to),
      subject: values.subject.replace(/\s/g, " "),
      text: [values.text, values.quote].filter(Boolean).join("\n\n"),
      references: values.references,
    }),
  };
}

export type Draft = ReturnType<typeof createDraft>;
