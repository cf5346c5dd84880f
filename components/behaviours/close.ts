/** Why a layer should go: something was chosen in it, clear was pressed, or its time ran out. */
export type CloseReason = "select" | "escape" | "timeout";

export interface CloseProps {
  /** The layer should go. It stays until its author removes it, usually with `<Show>`. */
  onClose?: (reason: CloseReason) => unknown;
}
