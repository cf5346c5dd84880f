import { nameOf } from "../errors.js";
import { DeviceError } from "./device-error.js";
import { resultOf, type DomRequest } from "./kaios.js";

interface Activities {
  MozActivity?: new (options: { name: string; data: object }) => DomRequest<unknown>;
  WebActivity?: new (name: string, data: object) => { start(): Promise<unknown> };
}

export const hasActivities = (): boolean => "MozActivity" in globalThis || "WebActivity" in globalThis;

/** Hands a job to another KaiOS app. Resolves to its result, or to undefined if the user has backed out. */
export async function startActivity(name: string, data: object): Promise<{ result: unknown } | undefined> {
  const { MozActivity, WebActivity } = globalThis as Activities;
  try {
    if (WebActivity) return { result: await new WebActivity(name, data).start() };
    return MozActivity && { result: await resultOf(new MozActivity({ name, data })) };
  } catch (cause) {
    // Each app reports a cancellation differently, so every error except the system's own counts as one.
    if (!/NO_PROVIDER/.test(`${nameOf(cause)} ${String(cause)}`)) return undefined;
    throw new DeviceError("unsupported", "No app on this phone can do that.", cause);
  }
}
