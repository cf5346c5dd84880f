import { createEffect, createSignal, type Accessor } from "solid-js";
import { useScope, type ResponderRef } from "../../src/index.js";

/** Whether focus could be anywhere else in the enclosing control's layer, as of when it last came to the control. */
export function createHasCompany(control: ResponderRef): Accessor<boolean> {
  const { responder, layer } = useScope("<Browser>");
  const [hasCompany, setHasCompany] = createSignal(false);

  function holdsAnother(parent: typeof layer): boolean {
    for (let child = parent.firstChild; child; child = child.next) {
      if (child === responder || !child.visible || !child.enabled) continue;
      if ((child.props.focusable && !encloses(child)) || holdsAnother(child)) return true;
    }
    return false;
  }

  function encloses(other: typeof layer): boolean {
    let around = responder.parent;
    while (around && around !== other) around = around.parent;
    return around === other;
  }

  createEffect(() => control.focused && setHasCompany(holdsAnother(layer)));
  return hasCompany;
}
