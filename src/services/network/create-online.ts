import { createSignal, type Accessor } from "solid-js";
import { onDispose } from "../../solid/internals.js";
import { useService } from "../device/provider.js";
import { detectNetwork } from "./browser.js";

/** Whether the device has a network. A server may still be unreachable. */
export function createOnline(): Accessor<boolean> {
  const service = useService("createOnline()", "network", detectNetwork);
  const [isOnline, setOnline] = createSignal(service?.isOnline() ?? false);
  if (service) onDispose(service.watch(() => setOnline(service.isOnline())));
  return isOnline;
}
