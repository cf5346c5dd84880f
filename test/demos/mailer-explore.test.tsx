import { createEffect, on, Show } from "solid-js";
import { useApplication, useNavigator } from "solid-responder";
import { explore } from "solid-responder/testing";
import { describe, expect, test } from "vitest";
import { MailApplet } from "../../demos/mailer/mail-applet.js";
import { useMail } from "../../demos/mailer/context.js";
import { MailFailure } from "../../demos/mailer/protocol.js";
import { Compose } from "../../demos/mailer/screens/compose.js";
import { Home } from "../../demos/mailer/screens/home.js";
import { InboxWindow } from "../../demos/mailer/screens/inbox.js";
import { Reader } from "../../demos/mailer/screens/reader.js";
import { Setup } from "../../demos/mailer/screens/setup.js";
import { seedInbox, untilCancelled } from "../mailer/support/fake-gateway.js";
import { numbered, raw } from "../mailer/support/messages.js";

const KEYS = ["up", "down", "left", "right", "select", "soft-left", "soft-right", "clear"];
const named = (component, ...names) => names.map((name) => `${component} "${name}"`);

const SERVER = { host: "mail.example.com", port: "995", security: "tls" };
const ACCOUNT = { builtIn: false, address: "me@example.com", user: "me", pop3: SERVER, smtp: SERVER };
const SIGNED_IN = { ...ACCOUNT, remember: true, password: "secret" };
const DRAFT = { to: "a@example.com", subject: "Hello", text: "Hello there" };
const LINKED = raw(
  "From: Depot <depot@example.com>",
  "Subject: Label",
  "Content-Type: multipart/mixed; boundary=b",
  "",
  "--b",
  "Content-Type: text/html",
  "",
  '<a href="https://example.com/">Site</a> <a href="tel:123">Call</a>',
  "--b",
  "Content-Type: application/pdf; name=label.pdf",
  "",
  "%PDF",
  "--b--",
);

const refuseLogin = () => Promise.reject(new MailFailure("login", "Wrong user name or password"));
const SILENT = { open: untilCancelled, send: untilCancelled };
const REFUSING = { open: refuseLogin, send: refuseLogin };

/** Opens one window, and exits on any way out of it, since walking them all together takes minutes. */
function Alone(props) {
  const { inbox, settings, draft } = useMail();
  const navigator = useNavigator();
  const application = useApplication();
  function Opener() {
    const [id] = inbox.ids();
    navigator.push(() => <props.window id={id} onTurn={() => {}} />);
    createEffect(
      on(
        () => navigator.depth,
        (depth) => depth !== 2 && application.exit(),
      ),
    );
  }
  return (
    <Show when={inbox.ready() && settings.config.ready && draft.config.ready}>
      <Opener />
    </Show>
  );
}

const WALKS = [
  ["the main menu without a gateway", Home, {}, ['TitleWindow "Mailer"', 'MessageDialog "No gateway"']],
  [
    "the main menu without an account",
    Home,
    { gateway: SILENT, settings: { builtIn: false } },
    ['TitleWindow "Mailer"', 'MultiDialog "Setup needed"'],
  ],
  [
    "signing in",
    Home,
    { gateway: REFUSING, settings: ACCOUNT, keys: ["down", "right", "select", "2", "clear"] },
    ['TitleWindow "Mailer"', 'TitleDialog "Sign in"', 'MultiDialog "Not received"'],
  ],
  [
    "the inbox",
    InboxWindow,
    { gateway: SILENT, stored: [numbered(1)] },
    [
      'TitleWindow "Inbox"',
      'PlainMenu "Inbox options"',
      'TitleDialog "Receiving"',
      'MultiDialog "Delete message?"',
    ],
  ],
  [
    "the reader",
    Reader,
    { stored: [LINKED], draft: DRAFT },
    [
      'TitleWindow "1 of 1"',
      'PlainMenu "Message options"',
      ...named("MessageDialog", "Details", "Link"),
      ...named("MultiDialog", "Save the file?", "Open the link?", "Replace the draft?", "Delete message?"),
    ],
  ],
  [
    "a reply",
    Compose,
    { gateway: SILENT, settings: SIGNED_IN, draft: { ...DRAFT, quote: "> Hi" } },
    [
      'TitleWindow "Reply"',
      'TitleDialog "Sending"',
      'MessageDialog "Kept as a draft"',
      ...named("MultiDialog", "Drop the quote?", "Discard the draft?"),
    ],
  ],
  ["a new message", Compose, {}, ['TitleWindow "New message"', 'MultiDialog "Discard the draft?"']],
  [
    "Setup",
    Setup,
    {},
    [
      'TitleWindow "Setup"',
      ...named("Combobox", "SMTP security", "POP3 security"),
      ...named("MultiDialog", "Delete from the server?", "Delete all the same?"),
    ],
  ],
];

describe.each([
  [240, 320],
  [128, 160],
])("at %i×%i, explore reaches every layer and finds no problem in", { timeout: 240_000 }, (width, height) => {
  test.each(WALKS)("%s", async (_name, shown, { gateway, stored = [], keys = KEYS, ...configs }, layers) => {
    async function seed(storage) {
      await seedInbox(storage, stored);
      for (const [name, values] of Object.entries(configs))
        await storage.write({ set: { [`@mailer/config/${name}`]: { format: 1, version: 1, values } } });
    }
    const applet = () => (
      <MailApplet gateway={gateway}>
        <Alone window={shown} />
      </MailApplet>
    );
    const { problems, states, complete } = await explore(applet, { width, height, keys, seed });
    expect(problems).toEqual([]);
    expect([...new Set(states.flatMap((state) => state.layers))].sort()).toEqual([...layers].sort());
    expect(complete).toBe(true);
  });
});
