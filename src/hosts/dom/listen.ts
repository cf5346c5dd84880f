import { onCleanup } from "solid-js";

/** Listens until the current owner ends. */
export function listen<Type extends string>(
  target: EventTarget,
  type: Type,
  listener: (event: Type extends keyof HTMLElementEventMap ? HTMLElementEventMap[Type] : Event) => void,
  capture = false,
): void {
  target.addEventListener(type, listener as EventListener, capture);
  onCleanup(() => target.removeEventListener(type, listener as EventListener, capture));
}
