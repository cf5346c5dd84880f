import { getOwner } from "solid-js";
import type { Timeline } from "./timeline.js";

type Method = (...args: never[]) => unknown;

/**
 * Wraps a method of the engine in `around`, for the calls that come from the user. Calls that the applet itself makes
 * are not wrapped, since it will make them in the test too.
 */
export function intercept<Name extends string, Target extends Record<Name, Method>>(
  timeline: Timeline,
  target: Target,
  name: Name,
  around: (
    call: () => ReturnType<Target[Name]>,
    ...args: Parameters<Target[Name]>
  ) => ReturnType<Target[Name]>,
): void {
  const original = target[name];
  function replacement(...args: Parameters<Target[Name]>) {
    const call = () => timeline.within(() => original.apply(target, args) as ReturnType<Target[Name]>);
    if (timeline.isNested() || timeline.isOver()) return call();
    try {
      return around(call, ...args);
    } finally {
      // Inside an effect the commit has not happened yet, so the step ends in a microtask instead.
      if (!getOwner()) timeline.endStep();
    }
  }
  Object.assign(target, { [name]: replacement });
}
