import { MultiDialog, useTheme } from "solid-responder";
import type { Occurrence } from "../calendar/index.js";
import { useScheduler } from "../context.js";
import { deleteEvent, deleteOne } from "../store/edits.js";
import { titleOf } from "../wording.js";

export function DeleteDialog(props: { occurrence: Occurrence; onClose: () => void; onDeleted?: () => void }) {
  const { store, showToast, showError } = useScheduler();
  const theme = useTheme();
  const buttons = () => (props.occurrence.repeats ? ["This one", "All", "Cancel"] : ["Delete", "Cancel"]);

  async function answer(index: number): Promise<void> {
    // The dialog has gone by the time that the deletion is stored.
    const [occurrence, onDeleted] = [props.occurrence, props.onDeleted];
    const choice = buttons()[index];
    if (choice === "Cancel") return;
    try {
      await (choice === "This one" ? deleteOne(store, occurrence) : deleteEvent(store, occurrence.event.uid));
    } catch (error) {
      return showError("Not deleted", error);
    }
    showToast("Deleted");
    onDeleted?.();
  }

  return (
    <MultiDialog
      label="Delete?"
      // On a small screen, three buttons leave no room for a message.
      title={theme().compact ? `Delete ${titleOf(props.occurrence)}?` : "Delete?"}
      icon="warning"
      buttons={buttons()}
      onSelect={answer}
      onClose={() => props.onClose()}
    >
      {theme().compact ? undefined : titleOf(props.occurrence)}
    </MultiDialog>
  );
}
