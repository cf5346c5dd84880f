import { mdiCog, mdiEmailSync, mdiInbox, mdiPower, mdiSend } from "@mdi/js";
import { Show } from "solid-js";
import {
  Column,
  MenuItem,
  Softkey,
  TextMenu,
  TitleWindow,
  useApplication,
  useNavigator,
  useTheme,
} from "solid-responder";
import { useMail } from "../context.js";
import { Compose } from "./compose.js";
import { InboxWindow } from "./inbox.js";
import { Note } from "./note.js";
import { createReceiving } from "./receiving.js";
import { Setup } from "./setup.js";

export function Home() {
  const { gateway, inbox, settings, draft } = useMail();
  const navigator = useNavigator();
  const application = useApplication();
  const theme = useTheme();
  const openInbox = () => navigator.push(() => <InboxWindow />);
  const receiving = createReceiving(openInbox);
  const isReady = () => inbox.ready() && settings.config.ready && draft.config.ready;
  const end = () => void application.requestStop();

  return (
    <TitleWindow title="Mailer" gap={theme().sizes.space / 2}>
      <Show when={isReady()}>
        <Show when={!gateway}>
          <Note centered>No gateway here, so no sending or receiving.</Note>
        </Show>
        <Show when={settings.config.error}>
          <Note centered isProblem>
            The settings have a problem. Open Setup.
          </Note>
        </Show>
        <TextMenu label="Mailer">
          <MenuItem
            icon={mdiInbox}
            hint={inbox.unreadCount() > 0 ? `${inbox.unreadCount()} new` : undefined}
            onSelect={openInbox}
          >
            Inbox
          </MenuItem>
          <MenuItem
            icon={mdiSend}
            hint={draft.exists() ? "Draft" : undefined}
            onSelect={() => navigator.push(() => <Compose />)}
          >
            Send
          </MenuItem>
          <MenuItem icon={mdiEmailSync} onSelect={receiving.start}>
            Receive
          </MenuItem>
          <MenuItem icon={mdiCog} onSelect={() => navigator.push(() => <Setup />)}>
            Setup
          </MenuItem>
          <MenuItem icon={mdiPower} onSelect={end}>
            End
          </MenuItem>
        </TextMenu>
        <Show when={gateway && !theme().compact}>
          <Column grow justify="end">
            <Note centered lines={1}>
              {settings.address()}
            </Note>
          </Column>
        </Show>
      </Show>
      <Softkey slot="back" onPress={end}>
        End
      </Softkey>
      <receiving.Dialog />
    </TitleWindow>
  );
}
