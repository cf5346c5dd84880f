import { createSignal, untrack } from "solid-js";
import type { FormValues, Member } from "../../behaviours/form-context.js";

export type Members = ReturnType<typeof createMembers>;

/** The controls of a form, and their values. */
export function createMembers() {
  const [all, setAll] = createSignal<readonly Member[]>([]);
  const named = (name: string) => all().find((member) => member.name() === name);

  /** Each value is read, and so tracked, only when it is asked for. */
  function values(): FormValues {
    const found = {};
    for (const member of all()) {
      const name = member.name();
      if (name !== undefined)
        Object.defineProperty(found, name, { get: member.value, enumerable: true, configurable: true });
    }
    return found;
  }

  return {
    all,
    named,
    values,

    join(member: Member): () => void {
      setAll((before) => [...before, member]);
      return () => void setAll((before) => before.filter((other) => other !== member));
    },

    /** One of two values would be lost. */
    refuseTwins(): void {
      const twin = all().find(
        (member) => member.name() !== undefined && named(member.name() ?? "") !== member,
      );
      if (twin)
        throw new Error(`<Form> has two controls with the name "${twin.name() ?? ""}". Give each its own.`);
    },

    /** The first on the screen among those that can take focus. */
    firstOf(members: readonly Member[], rightToLeft: boolean): Member | undefined {
      const placed = untrack(() =>
        members
          .filter(({ self }) => self().visible && self().enabled)
          .map((member) => ({ member, ...member.self().screenBounds })),
      );
      return placed.sort((a, b) => a.y - b.y || (rightToLeft ? b.x - a.x : a.x - b.x))[0]?.member;
    },
  };
}
