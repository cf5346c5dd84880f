import { createMemo, type JSX } from "solid-js";
import {
  createTimer,
  Layer,
  Softkey,
  useApplication,
  useWords,
  type LayerProps,
  type OverlayProps,
  type ResponderRef,
} from "../../../src/index.js";
import { checkedTimeout, type CloseProps } from "../../behaviours/close.js";
import { useComponent } from "../../behaviours/component.js";
import type { Leaving } from "../../behaviours/leaving.js";
import { mayHave } from "../../behaviours/may-have.js";
import { DIALOG_WORDS } from "./words.js";

export interface DialogProps extends OverlayProps, CloseProps {
  /** The dialog's title and accessible name. PlainDialog and FrameDialog do not show it. Default: none. */
  title?: string;
  /**
   * Calls `onClose("timeout")` after this many milliseconds. The timer stops while the applet is suspended, and
   * restarts on resume. Default: none.
   */
  timeout?: number | false;
  /** The dialog's content. */
  children?: JSX.Element;
}

interface DialogFrameProps extends LayerProps {
  component: string;
  /** Its author's props. */
  dialog: DialogProps;
  /** The label of the back softkey. Default: "Cancel". */
  backLabel?: string;
  /** Of a dialog that can hold a form. */
  leaving?: Leaving;
}

const WIDEST = 300;

/** What all dialogs share: a centred panel over a backdrop, which keeps clear to itself and can time out. */
export function DialogFrame(frame: DialogFrameProps): JSX.Element {
  // eslint-disable-next-line solid/reactivity -- these never change
  const { component, dialog, leaving } = frame;
  const { theme, guard, once } = useComponent(component);
  const application = useApplication();
  const word = useWords(DIALOG_WORDS);
  const onClose = createMemo(() => dialog.onClose);
  const close = () => guard(() => onClose()?.("escape"));
  const escape = () => (leaving && onClose() ? leaving.ask(close, true) : close());
  const margin = () => theme().sizes.space * 1.5;

  function startTimer(self: ResponderRef): void {
    createTimer(
      () => onClose()?.("timeout"),
      () => !application.suspended && self.visible && checkedTimeout(component, dialog.timeout),
    );
  }

  return (
    <Layer
      themeName="Dialog"
      role="dialog"
      alignSelf="center"
      anchor="center"
      margin={{ horizontal: margin(), vertical: theme().sizes.space }}
      width={Math.max(0, Math.min(WIDEST, application.width - 2 * margin()))}
      radius={theme().sizes.radius * 1.5}
      bevel="raised"
      background="surface"
      backdrop="backdrop"
      keys={{ clear: once(escape), ...frame.keys }}
      ref={(self) => mayHave(dialog, "timeout") && startTimer(self)}
      rest={frame}
    >
      {frame.children}
      <Softkey fallback slot="back" hidden={!onClose()} onPress={escape}>
        {frame.backLabel ?? word("cancel")}
      </Softkey>
    </Layer>
  );
}
