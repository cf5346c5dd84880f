import { onCleanup } from "solid-js";

/** Listens until the current owner ends. */
export function listen<Happening extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Happening) => void,
): void {
  target.addEventListener(type, listener as EventListener);
  onCleanup(() => target.removeEventListener(type, listener as EventListener));
}
