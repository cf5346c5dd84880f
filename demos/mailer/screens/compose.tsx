import { Show } from "solid-js";
import { Button, Editbox, Form, Softkey, TitleWindow, useDialogs, useNavigator } from "solid-responder";
import { useMail } from "../context.js";
import { recipientsIn } from "../message/recipients.js";
import { BUILT_IN_ADDRESS, failedWith, isAddress } from "../protocol.js";
import { send, type Sent } from "../transfer/send.js";
import { useConfirmDeletion } from "./deletion.js";
import { Note } from "./note.js";
import { createTransfer } from "./transfer.js";

function recipientFault(to: string): string | undefined {
  const recipients = recipientsIn(to);
  const wrong = recipients.find((each) => !isAddress(each));
  return wrong ? `“${wrong}” is not an address.` : recipients.length === 0 ? "Give an address." : undefined;
}

const noticesOf = ({ refusals, unsaved }: Sent): string[] => [
  ...refusals.map(({ address, reason }) => `The server refused ${address}.${reason && `\n“${reason}”`}`),
  ...(refusals.length > 0 ? ["The others have it, and are gone from the draft."] : []),
  ...(unsaved
    ? ["The old draft could not be cleared. If it comes back, do not send it again.", unsaved.message]
    : []),
];

export function Compose() {
  const { draft, settings, showToast } = useMail();
  const navigator = useNavigator();
  const dialogs = useDialogs();
  const confirmDeletion = useConfirmDeletion();
  const transfer = createTransfer("smtp");
  const isReply = draft.values.references.length > 0 || draft.values.quote !== "";
  const isAddressed = draft.values.to !== "";

  async function submit(): Promise<void> {
    try {
      const sent = await transfer.run(({ gateway, ...options }) =>
        send(gateway, draft, { ...options, from: settings.address() }),
      );
      if (!sent) return;
      const isWhole = sent.refusals.length === 0;
      const notices = noticesOf(sent);
      if (isWhole) navigator.finish();
      if (notices.length === 0) showToast("Sent");
      else await dialogs.alert(notices.join("\n"), { title: isWhole ? "Sent" : "Sent in part" });
    } catch (error) {
      const mayHaveGone = failedWith(error, "cancelled", "gateway-lost");
      await transfer.explain(error, mayHaveGone ? ["The message may have gone already."] : []);
    }
  }

  async function dropQuote(): Promise<void> {
    if (await confirmDeletion("Drop the quote?", "Drop", "Only your own text will be sent."))
      draft.change({ quote: "" });
  }

  async function discard(): Promise<void> {
    if (!(await confirmDeletion("Discard the draft?", "Discard", "It has not been sent."))) return;
    draft.discard();
    navigator.finish();
  }

  function leave(): void {
    navigator.finish();
    if (draft.exists()) showToast(draft.config.error ? "Draft not saved" : "Draft saved");
  }

  return (
    <TitleWindow title={isReply ? "Reply" : "New message"} onClose={leave}>
      <Show when={draft.config.error}>
        {(error) => <Note isProblem>The draft is not saved. {error().message}</Note>}
      </Show>
      {/* The draft holds the values and saves each change, so leaving loses nothing. */}
      <Form confirmLeave={false} onSubmit={submit}>
        <Editbox
          label="To"
          type="email"
          placeholder={settings.values.builtIn ? `Try ${BUILT_IN_ADDRESS}` : undefined}
          value={draft.values.to}
          validate={recipientFault}
          onChange={(to) => draft.change({ to })}
        />
        <Editbox
          label="Subject"
          value={draft.values.subject}
          onChange={(subject) => draft.change({ subject })}
        />
        <Editbox
          label="Message"
          multiline
          lines={6}
          autofocus={isAddressed}
          value={draft.values.text}
          onChange={(text) => draft.change({ text })}
        />
        <Show when={draft.values.quote}>
          <Note lines={3}>{draft.values.quote}</Note>
          <Button onPress={dropQuote}>Drop the quote</Button>
        </Show>
        <Button disabled={!draft.exists() && !draft.config.error} onPress={discard}>
          Discard
        </Button>
        <Softkey slot="options" type="submit">
          Send
        </Softkey>
      </Form>
      <transfer.Dialog />
    </TitleWindow>
  );
}
