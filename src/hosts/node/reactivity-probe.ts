import { createMemo, createRoot, createSignal } from "solid-js";

/** Under Solid's build for servers an applet would show its first screen and never change. */
export function checkReactivity(): void {
  const isReactive = createRoot((dispose) => {
    const [signal, setSignal] = createSignal(false);
    const follower = createMemo(signal);
    setSignal(true);
    const followed = follower();
    dispose();
    return followed;
  });
  if (isReactive) return;
  throw new Error(
    "Node has loaded Solid's build for servers, in which signals change nothing. " +
      "Start Node as `node --import solid-responder/register …`, or use `solid-responder run`.",
  );
}
