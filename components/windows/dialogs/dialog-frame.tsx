import type { JSX } from "solid-js";
import {
  createTimer,
  Layer,
  useApplication,
  type LayerProps,
  type OverlayProps,
  type ResponderRef,
} from "../../../src/index.js";
import { checkedTimeout, type CloseProps } from "../../behaviours/close.js";
import { useComponent } from "../../behaviours/component.js";
import { mayHave } from "../../behaviours/may-have.js";

export interface DialogProps extends OverlayProps, CloseProps {
  /** Names the dialog, and is shown in those that have a title. Default: none. */
  title?: string;
  /** Milliseconds until `onClose("timeout")`. Suspending stops the wait and resuming starts it afresh. Default: none. */
  timeout?: number | false;
  /** Its content. */
  children?: JSX.Element;
}

const WIDEST = 300;

/** What all dialogs share: a centred panel over a backdrop, which keeps clear to itself and can time out. `dialog` is its author's props. */
export function DialogFrame(frame: LayerProps & { component: string; dialog: DialogProps }): JSX.Element {
  // eslint-disable-next-line solid/reactivity -- these never change
  const { component, dialog } = frame;
  const { theme, once } = useComponent(component);
  const application = useApplication();
  const escape = once(() => dialog.onClose?.("escape"));
  const margin = () => theme().sizes.space * 1.5;

  function startTimer(self: ResponderRef): void {
    createTimer(
      () => dialog.onClose?.("timeout"),
      () => !application.suspended && self.visible && checkedTimeout(component, dialog.timeout),
    );
  }

  return (
    <Layer
      role="dialog"
      alignSelf="center"
      anchor="center"
      margin={{ horizontal: margin(), vertical: theme().sizes.space }}
      width={Math.max(0, Math.min(WIDEST, application.width - 2 * margin()))}
      radius={theme().sizes.radius * 1.5}
      bevel="raised"
      background="surface"
      backdrop="backdrop"
      keys={{ clear: escape, ...frame.keys }}
      ref={(self) => mayHave(dialog, "timeout") && startTimer(self)}
      rest={frame}
    />
  );
}
