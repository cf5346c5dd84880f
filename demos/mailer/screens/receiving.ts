import { useDialogs } from "solid-responder";
import { useMail } from "../context.js";
import { failedWith } from "../protocol.js";
import { countOf, noticesOf } from "../transfer/advice.js";
import { receive } from "../transfer/receive.js";
import { createTransfer } from "./transfer.js";

/** The Receive command. `onMail` is called if anything came, before the user is told. */
export function createReceiving(onMail: () => void) {
  const { inbox, settings, showToast } = useMail();
  const dialogs = useDialogs();
  const transfer = createTransfer("pop3");

  async function start(): Promise<void> {
    const receipt = await transfer.run(async ({ gateway, ...options }) => {
      const result = await receive(gateway, inbox, {
        ...options,
        deleteAfter: settings.values.deleteAfterReceiving,
      });
      await inbox.load();
      return result;
    });
    if (!receipt) return;
    const { received, error } = receipt;
    const tally = received > 0 ? countOf(received, "new message") : "No new mail";
    const notices = noticesOf(receipt);
    if (received > 0) onMail();
    if (failedWith(error, "cancelled")) showToast(received > 0 ? `Cancelled after ${tally}` : "Cancelled");
    else if (error && received > 0)
      await transfer.explain(error, [`Kept: ${tally}.`, ...notices], "Interrupted");
    else if (error) await transfer.explain(error, notices);
    else if (notices.length > 0) await dialogs.alert(notices.join("\n"), { title: tally });
    else showToast(tally);
  }

  return { start, Dialog: transfer.Dialog };
}
