import { nameOf } from "../errors.js";

/** `offline`, `network` and `too-large` come from requests and audio alone. */
export type DeviceErrorKind =
  "unsupported" | "denied" | "offline" | "network" | "timeout" | "too-large" | "failed";

/** The error from a device service, such as the network or location. Its message is in English, and can be shown to the user. */
export class DeviceError extends Error {
  override readonly name = "DeviceError";
  override readonly cause: unknown;

  constructor(
    readonly kind: DeviceErrorKind,
    message: string,
    cause?: unknown,
  ) {
    super(message);
    this.cause = cause;
  }
}

/** `action` completes "This device cannot …". */
export const unsupported = (action: string): DeviceError =>
  new DeviceError("unsupported", `This device cannot ${action}.`);

export const denied = (action: string, cause?: unknown): DeviceError =>
  new DeviceError("denied", `This app is not allowed to ${action}.`, cause);

/** Turns what a platform or an author's back end threw into a DeviceError. */
export function toDeviceError(cause: unknown, action: string): DeviceError {
  if (cause instanceof DeviceError) return cause;
  const name = nameOf(cause);
  if (name === "NotAllowedError" || name === "SecurityError") return denied(action, cause);
  const reason = (cause as { message?: string } | null)?.message || name;
  return new DeviceError("failed", `This app could not ${action}: ${reason}`, cause);
}

/** Runs a back end's work so that it can only fail with a DeviceError. */
export async function withDeviceErrors<Result>(
  action: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw toDeviceError(cause, action);
  }
}
