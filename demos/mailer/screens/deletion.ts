import { useDialogs } from "solid-responder";

/** Asks before anything is deleted. With its warning icon, the dialog opens on the button that keeps. */
export function useConfirmDeletion() {
  const dialogs = useDialogs();
  return (title: string, ok: string, text: string): Promise<boolean> =>
    dialogs.confirm(text, { title, ok, cancel: "Keep", icon: "warning" });
}
