import { controlAround } from "../../engine/focus/targets.js";
import type { Application } from "../../engine/runtime/application.js";
import { layerOf, Tier, type Responder } from "../../engine/tree/responder.js";
import { listen } from "./listen.js";
import type { Mirror } from "./mirror.js";

/** Makes the mirror a way in: focus on an element focuses its responder, and a click is focus and, outside text, select. */
export function connectMirror(
  screen: HTMLElement,
  mirror: Mirror,
  application: Application,
  onLeave: () => void,
): void {
  const controlAt = (target: EventTarget | null) => controlAround(mirror.responderAt(target));

  function focus(control: Responder | undefined): void {
    if (!control?.props.focusable || !layerOf(control)?.focused) return;
    if (!control.focused) application.hostEvent(() => application.focus.request(control));
  }

  function onFocus(event: FocusEvent): void {
    // While focus is inside, the screen is no tab stop, or Shift+Tab would land on it and be sent back in.
    if (screen.tabIndex !== -1) screen.tabIndex = -1;
    if (mirror.patching) return;
    focus(controlAt(event.target));
    mirror.takeFocus();
  }

  function onBlur(event: FocusEvent): void {
    if (mirror.patching || screen.contains(event.relatedTarget as Node | null)) return;
    mirror.release();
    screen.tabIndex = 0;
    onLeave();
  }

  // These are captured, since Gecko 48 has no focusin or focusout.
  listen(screen, "focus", onFocus, true);
  listen(screen, "blur", onBlur, true);

  listen(screen, "keyup", () => mirror.release());
  listen(screen.ownerDocument, "visibilitychange", () => {
    mirror.release();
    onLeave();
  });

  listen(mirror.element, "click", (event) => {
    const control = controlAt(event.target);
    // A click is aimed at what it hits.
    application.keypad.strays.end();
    if (control?.props.onActivate) {
      const layer = layerOf(control);
      if (layer?.focused || (layer?.layer?.tier ?? 0) >= Tier.softkeys) control.props.onActivate();
      return;
    }
    focus(control);
    if (control?.focused && !control.props.textInput) application.keypad.tap("select");
  });
}
