import { createSignal, untrack } from "solid-js";
import type { FormValues, FormControl } from "../../behaviours/form-context.js";

export type Members = ReturnType<typeof createMembers>;

/** A number of up to three digits in a name is an array index. A longer one is an id, and would make a huge array. */
const INDEX = /^(0|[1-9]\d{0,2})$/;

const define = (holder: object, key: string, property: PropertyDescriptor) =>
  void Object.defineProperty(holder, key, { ...property, enumerable: true, configurable: true });

/** Whether a path is a name, or leads into the value of that name. */
export const isWithin = (path: string | undefined, name: string | undefined): boolean =>
  path !== undefined && name !== undefined && `${path}.`.startsWith(`${name}.`);

/** The controls of a form, and their values. */
export function createMembers() {
  const [all, setAll] = createSignal<readonly FormControl[]>([]);
  const named = (name: string) => all().find((member) => member.name() === name);

  /** The values by name. A dot makes an object, or before a number an array. */
  function collect(describe: (member: FormControl) => PropertyDescriptor): FormValues {
    const found = {};
    const groups = new Map<string, object>();
    for (const member of all()) {
      const keys = member.name()?.split(".") ?? [];
      let holder: object = found;
      keys.forEach((key, index) => {
        const next = keys[index + 1];
        if (next === undefined) return define(holder, key, describe(member));
        const path = keys.slice(0, index + 1).join(".");
        const group = groups.get(path) ?? (INDEX.test(next) ? [] : {});
        groups.set(path, group);
        define(holder, key, { value: group, writable: true });
        holder = group;
      });
    }
    return found;
  }

  return {
    all,
    named,
    /** Each value is read, and so tracked, only when it is asked for. */
    values: () => collect((member) => ({ get: member.value })),
    snapshot: () => collect((member) => ({ value: member.value(), writable: true })),

    join(member: FormControl): () => void {
      setAll((before) => [...before, member]);
      return () => void setAll((before) => before.filter((other) => other !== member));
    },

    /** Throws if two controls have the same name, or one inside the other, since one value would be lost. */
    checkNames(): void {
      for (const member of all()) {
        const name = member.name();
        const clash = all().find((other) => other !== member && isWithin(other.name(), name));
        if (!clash) continue;
        throw new Error(
          clash.name() === name
            ? `<Form> has two controls with the name "${name ?? ""}". Give each its own.`
            : `<Form> has controls named "${name ?? ""}" and "${clash.name() ?? ""}". One value cannot be inside another.`,
        );
      }
    },

    /** The first on the screen among those that can take focus. */
    firstOf(members: readonly FormControl[], rightToLeft: boolean): FormControl | undefined {
      const placed = untrack(() =>
        members
          .filter(({ self }) => self().visible && self().enabled)
          .map((member) => ({ member, ...member.self().screenBounds })),
      );
      return placed.sort((a, b) => a.y - b.y || (rightToLeft ? b.x - a.x : a.x - b.x))[0]?.member;
    },
  };
}
