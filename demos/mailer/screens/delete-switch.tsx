import { Switch } from "solid-responder";
import { useMail } from "../context.js";
import { useConfirmDeletion } from "./deletion.js";

/** Asks the browser for persistent storage, and resolves to whether it was granted. */
async function keepStorage(): Promise<boolean> {
  const browser = globalThis as { navigator?: { storage?: Partial<StorageManager> } };
  return (await browser.navigator?.storage?.persist?.().catch(() => false)) ?? false;
}

export function DeleteSwitch() {
  const { values, config } = useMail().settings;
  const confirmDeletion = useConfirmDeletion();

  async function change(isOn: boolean): Promise<void> {
    if (isOn) {
      const text = "Mail that you received earlier will leave the server too.";
      if (!(await confirmDeletion("Delete from the server?", "Delete", text))) return;
      const risk = "The only copy will be here, and this browser may clear it when space runs low.";
      if (!(await keepStorage()) && !(await confirmDeletion("Delete all the same?", "Delete", risk))) return;
    }
    config.set({ deleteAfterReceiving: isOn });
  }

  return (
    <Switch checked={values.deleteAfterReceiving} onChange={change}>
      Delete after receiving
    </Switch>
  );
}
