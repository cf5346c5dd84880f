import { untrack, useContext } from "solid-js";
import { onDispose, useApplication, useDetachedLayers, useWords } from "../../../src/index.js";
import { LeavingContext, type LeaveGuard } from "../../behaviours/leaving.js";
import { MultiDialog } from "../dialogs/multi-dialog.js";
import { DIALOG_WORDS } from "../dialogs/words.js";
import type { FormRef } from "./form-state.js";
import { FORM_WORDS } from "./words.js";

/** Asks the user before a form's unsaved changes are lost, whether its window closes or the applet exits. */
export function confirmLeaving(
  props: { confirmLeave?: boolean | string },
  form: Pick<FormRef, "changed" | "submitting">,
  forgetChanges: () => void,
): void {
  const application = useApplication();
  const word = useWords({ ...DIALOG_WORDS, ...FORM_WORDS });
  // The question must show even if the form is hidden, as it is in another tab.
  const show = useDetachedLayers();
  let closeQuestion: (() => void) | undefined;

  function dismiss(): void {
    closeQuestion?.();
    closeQuestion = undefined;
  }

  const guard: LeaveGuard = {
    // `onSubmit` may close the page or exit the applet itself.
    holds: (byUser) => props.confirmLeave !== false && form.changed && (byUser || !form.submitting),
    ask(leave) {
      dismiss();
      function answer(index: number): void {
        if (index !== 0) return;
        forgetChanges();
        leave();
      }
      show((close) => {
        closeQuestion = close;
        return (
          <MultiDialog
            icon="warning"
            buttons={[word("formDiscard"), word("cancel")]}
            onSelect={answer}
            onClose={dismiss}
          >
            {typeof props.confirmLeave === "string" ? props.confirmLeave : word("formDiscardQuestion")}
          </MultiDialog>
        );
      });
    },
  };

  const removeGuard = useContext(LeavingContext)?.add(guard);
  // This runs before the author's `onStop`, which may go on to call `exit()`.
  const removeHandler = application.root.registerHandler({ events: "app-stop", before: true }, (event) => {
    if (!event.refusable || !untrack(() => guard.holds(event.reason !== "request"))) return false;
    guard.ask(() => application.requestStop());
    return true;
  });
  onDispose(() => {
    removeGuard?.();
    removeHandler();
    dismiss();
  });
}
