import { nameOf } from "../errors.js";
import { DeviceError } from "./device-error.js";
import { answerOf, type DomRequest } from "./kaios.js";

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
    return MozActivity && { result: await answerOf(new MozActivity({ name, data })) };
  } catch (cause) {
    // Each app words a cancellation in its own way, so all that is not the system's refusal is taken for one.
    if (!/NO_PROVIDER/.test(`${nameOf(cause)} ${String(cause)}`)) return undefined;
    throw new DeviceError("unsupported", "No app on this phone can do that.", cause);
  }
}
