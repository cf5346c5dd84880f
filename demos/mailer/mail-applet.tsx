import { createSignal, Show, untrack, type JSX } from "solid-js";
import { Navigator, StorageProvider, Toast, useStorage } from "solid-responder";
import { MailContext, type Mail } from "./context.js";
import { Home } from "./screens/home.js";
import { createDraft } from "./store/draft.js";
import { createInbox } from "./store/inbox.js";
import { createSettings } from "./store/settings.js";
import type { Gateway } from "./transfer/gateway-client.js";

interface MailAppletProps {
  /**
   * The gateway, which is read only at the start. Without one, mail can be read and written, but not sent or
   * received.
   */
  gateway: Gateway | undefined;
  /** The first page. Default: the main menu. */
  children?: JSX.Element;
}

function Screens(props: MailAppletProps) {
  const [toast, setToast] = createSignal<{ text: string }>();
  const mail: Mail = {
    gateway: untrack(() => props.gateway),
    inbox: createInbox(useStorage()),
    settings: createSettings(),
    draft: createDraft(() => mail.showToast("Joined with another tab's draft")),
    showToast: (text) => void setToast({ text }),
  };
  void mail.inbox.load();
  return (
    <MailContext.Provider value={mail}>
      <Navigator>{props.children ?? <Home />}</Navigator>
      <Show when={toast()} keyed>
        {({ text }) => <Toast onClose={() => setToast()}>{text}</Toast>}
      </Show>
    </MailContext.Provider>
  );
}

export const MailApplet = (props: MailAppletProps) => (
  <StorageProvider name="mailer">
    <Screens {...props} />
  </StorageProvider>
);
