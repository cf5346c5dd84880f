import { createSignal, type Accessor } from "solid-js";
import type { Platform } from "../../engine/runtime/platform.js";
import { listen } from "./listen.js";

/** What the page runs on. A KaiOS package says so itself, and is KaiOS wherever it is opened. */
export function detectPlatform(): Platform {
  const { userAgent } = navigator;
  if (/KAIOS/i.test(userAgent) || document.querySelector("script[data-kaios]")) return "kaios";
  return /Cloud Phone/.test(userAgent) ? "cloud-phone" : "browser";
}

export const closeApp = (): void => window.close();

/** How an applet leaves. A browser's tab is not the applet's to close. */
export const exitOn = (platform: Platform) => (platform === "browser" ? undefined : closeApp);

/** The system's setting for large text, which only a certified app on KaiOS 2.5 can read. */
export function createLargeText(): Accessor<boolean> {
  const read = () => "largeTextEnabled" in navigator && navigator.largeTextEnabled === true;
  const [largeText, setLargeText] = createSignal(read());
  listen(window, "largetextenabledchanged", () => setLargeText(read()));
  return largeText;
}
