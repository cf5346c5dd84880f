import { createMemo, createRenderEffect, Show, untrack, type JSX } from "solid-js";
import { onDispose } from "../../src/index.js";
import { MessageDialog } from "./dialogs/message-dialog.js";

interface ErrorNoticeProps {
  message: string;
  label?: string;
  /** Whether the user is on the page that the error belongs to. */
  inFront: boolean;
  onClose: () => void;
  /** Called if it is removed before the user has come back to see it. */
  onMissed?: (message: string) => void;
}

/** An error dialog that waits until its page is in front, so that it never opens over another page. */
export function ErrorNotice(props: ErrorNoticeProps): JSX.Element {
  // The dialog itself covers the page, so it must stay once it has opened.
  const isOpen = createMemo((wasOpen: boolean) => wasOpen || props.inFront, false);
  let missed: string | undefined;
  createRenderEffect(() => (missed = isOpen() ? undefined : props.message));
  onDispose(() => missed !== undefined && untrack(() => props.onMissed)?.(missed));
  return (
    <Show when={isOpen()}>
      <MessageDialog icon="error" label={props.label} onClose={props.onClose}>
        {props.message}
      </MessageDialog>
    </Show>
  );
}
