import { createEffect, createMemo, createSignal, onCleanup, type Accessor } from "solid-js";
import type { Cancel } from "../../engine/runtime/host.js";
import { useOuter } from "../../solid/contexts.js";
import { withDeviceErrors } from "../device/device-error.js";
import { useService } from "../device/provider.js";
import { detectWakeLock } from "./browser.js";

export type WakeLockState = "unsupported" | "released" | "held" | "denied";

/** Keeps the screen on while `active` is true and the applet is in front. The lock is released when the component unmounts. */
export function createWakeLock(active: Accessor<boolean> = () => true): Accessor<WakeLockState> {
  const { stage } = useOuter("createWakeLock()").tree;
  const service = useService("createWakeLock()", "wakeLock", detectWakeLock);
  const [state, setState] = createSignal<WakeLockState>(service ? "released" : "unsupported");
  const isWanted = createMemo(() => active() && !stage.suspended() && !stage.stopped());

  createEffect(() => {
    if (!service || !isWanted()) return;
    let isCurrent = true;
    let release: Cancel | undefined;
    const tell = (next: WakeLockState) => isCurrent && setState(next);
    withDeviceErrors("keep the screen on", () => service.request(() => tell("released"))).then(
      (releaseLock) => {
        release = releaseLock;
        if (!tell("held")) releaseLock();
      },
      () => tell("denied"),
    );
    onCleanup(() => {
      tell("released");
      isCurrent = false;
      release?.();
    });
  });
  return state;
}
