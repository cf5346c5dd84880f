import { useDialogs, useNavigator } from "solid-responder";
import { useFiles, useLinks } from "solid-responder/device";
import { useMail } from "../context.js";
import { MESSAGE_TYPE } from "../message/attachments.js";
import type { Message } from "../message/index.js";
import { ATTACHMENT_SCHEME, sizeText } from "../message/page.js";
import { fromMailto, type DraftFields } from "../message/reply.js";
import { Compose } from "./compose.js";
import { useConfirmDeletion } from "./deletion.js";

/** What can be done with a received message. A failure becomes a toast. */
export function useMessageCommands() {
  const { inbox, draft, showToast } = useMail();
  const dialogs = useDialogs();
  const files = useFiles();
  const links = useLinks();
  const confirmDeletion = useConfirmDeletion();
  const navigator = useNavigator();
  const report = (error: unknown) => showToast((error as Error).message);

  /** Starts a draft. There is only one, so the user is asked before an edited draft is replaced. */
  async function write(fields: DraftFields): Promise<void> {
    await draft.sync();
    const { to, references } = draft.values;
    const thread = fields.references.at(-1);
    // Without a Message-ID of its own, another sender's message ends its thread in the same id.
    const isBegun = thread !== undefined && thread === references.at(-1) && to === fields.to;
    if (!isBegun) {
      if (
        draft.isEdited() &&
        !(await confirmDeletion("Replace the draft?", "Replace", "It has not been sent."))
      )
        return;
      draft.begin(fields);
    }
    navigator.push(() => <Compose />);
  }

  return {
    write,
    mark: (id: string, isUnread: boolean) => inbox.setUnread(id, isUnread).catch(report),
    save: (id: string) =>
      inbox
        .bytesOf(id)
        .then((bytes) => files.save("message.eml", bytes, MESSAGE_TYPE))
        .catch(report),

    async remove(id: string): Promise<void> {
      if (await confirmDeletion("Delete message?", "Delete", "It will not be received again."))
        await inbox.remove(id).catch(report);
    },

    /** A link's text can be misleading, so the user confirms its address first. */
    async follow(href: string, message: Message): Promise<void> {
      const attachment =
        href.startsWith(ATTACHMENT_SCHEME) &&
        message.attachments[Number(href.slice(ATTACHMENT_SCHEME.length))];
      if (attachment) {
        const { name, bytes } = attachment;
        // With the sender's own type, a browser might show it as a page of this site.
        if (
          await dialogs.confirm(`${name}\n${sizeText(bytes.length)}`, { title: "Save the file?", ok: "Save" })
        )
          await files.save(name, bytes, "application/octet-stream").catch(report);
      } else if (/^mailto:/i.test(href)) {
        await write(fromMailto(href));
      } else if (!/^https?:\/\//i.test(href)) {
        await dialogs.alert(href.slice(0, 500), { title: "Link" });
      } else if (await dialogs.confirm(href.slice(0, 500), { title: "Open the link?", ok: "Open" })) {
        await links.open(href).catch(report);
      }
    },
  };
}
