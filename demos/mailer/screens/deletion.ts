import { useDialogs } from "solid-responder";

/** Returns a function that confirms a deletion. The warning icon makes the dialog open with focus on Keep. */
export function useConfirmDeletion() {
  const dialogs = useDialogs();
  return (title: string, ok: string, text: string): Promise<boolean> =>
    dialogs.confirm(text, { title, ok, cancel: "Keep", icon: "warning" });
}
