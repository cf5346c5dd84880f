import { createComponent } from "solid-js";
import { whyNotJson, type PlaceMemory, type ResponderRef } from "../../../src/index.js";
import type { Leaving } from "../../behaviours/leaving.js";
import type { Page, Routes } from "./navigator-ref.js";

export interface Route {
  readonly name: string;
  readonly params: object;
}

/** One page of a Navigator. */
export interface Entry {
  readonly page: Page;
  /** A page that was pushed as a function has no route, and cannot be saved. */
  readonly route?: Route;
  /** Its windows, in the order in which they opened. */
  readonly windows: Set<ResponderRef>;
  /** Gives its result to whoever waits for it. */
  resolve?: (result: unknown) => void;
  /** Each deletes the saved pages of a Navigator inside this page, by that Navigator's `persist` name. */
  nested?: Map<string, () => void>;
  /** These exist once it has been rendered. */
  layers?: () => ResponderRef[];
  leaving?: Leaving;
  memory?: PlaceMemory;
  /** It shows its error in place of its content. */
  hasFailed?: boolean;
  /** Its focus and scroll, as they were when it was last covered or saved. */
  place?: unknown;
  /** `place` comes from storage, and it has not been on top since. */
  isRestored?: boolean;
}

export const hasRoute = (routes: Routes | undefined, name: string): routes is Routes =>
  routes !== undefined && Object.keys(routes).indexOf(name) >= 0;

export const routeEntry = (routes: Routes, route: Route): Entry => ({
  page: () => createComponent(routes[route.name] as Page, route.params),
  route,
  windows: new Set(),
});

/** Checks what `push` or `replace` was given. */
export function entryOf(
  method: string,
  [target, params = {}]: readonly unknown[],
  { routes, persist }: { routes?: Routes; persist?: string },
): Entry {
  if (typeof target === "function") return { page: target as Page, windows: new Set() };
  const refuse = (problem: string) => new Error(`The Navigator's ${method}() ${problem}.`);
  if (typeof target !== "string")
    throw refuse(`takes a route's name or a function, as in ${method}(() => <Details />)`);
  const names = Object.keys(routes ?? {});
  if (!hasRoute(routes, target))
    throw refuse(`got "${target}", which is no route. Its routes are: ${names.join(", ") || "none"}`);
  if (typeof params !== "object" || !params || Array.isArray(params))
    throw refuse(`takes a route's parameters as an object, as in ${method}("${target}", { id })`);
  for (const [name, value] of persist === undefined ? [] : Object.entries(params)) {
    const fault = value !== undefined && whyNotJson(value, name);
    if (fault)
      throw refuse(`cannot save the parameters of "${target}": ${fault}. With \`persist\`, give JSON values`);
  }
  return routeEntry(routes, { name: target, params });
}
