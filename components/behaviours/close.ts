/** Why a layer should go: something was chosen in it, clear was pressed, or its time ran out. */
export type CloseReason = "select" | "escape" | "timeout";

export interface CloseProps {
  /** The layer should go. It stays until its author removes it, usually with `<Show>`. */
  onClose?: (reason: CloseReason) => unknown;
}

export function checkedTimeout(
  component: string,
  timeout: number | false | undefined,
): number | false | undefined {
  if (timeout === undefined || timeout === false || (typeof timeout === "number" && timeout >= 0))
    return timeout;
  throw new Error(`<${component}> got timeout={${String(timeout)}}. Give milliseconds, 0 or more.`);
}
