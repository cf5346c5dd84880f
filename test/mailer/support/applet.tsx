import { createMemoryStorage } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect } from "vitest";
import { MailApplet } from "../../../demos/mailer/mail-applet.js";
import { useMail } from "../../../demos/mailer/context.js";
import { Home } from "../../../demos/mailer/screens/home.js";
import { fakeGateway, seedInbox } from "./fake-gateway.js";

export const OWN_SERVERS = {
  builtIn: false,
  address: "me@example.com",
  user: "me",
  pop3: { host: "pop.example.com", port: "995", security: "tls" },
  smtp: { host: "smtp.example.com", port: "587", security: "starttls" },
};

export const everythingIn = async (storage) =>
  JSON.stringify(await Promise.all((await storage.keys()).map((key) => storage.get(key))));

export async function start({ server = [], stored = [], values, settings, ...options } = {}) {
  const storage = options.storage ?? createMemoryStorage();
  await seedInbox(storage, stored);
  if (values) await storage.write({ set: values });
  if (settings)
    await storage.write({ set: { "@mailer/config/settings": { format: 1, version: 1, values: settings } } });
  const gateway = fakeGateway(server);
  let mail;
  function FirstPage() {
    mail = useMail();
    return <Home />;
  }
  const applet = renderApplet(
    () => (
      <MailApplet gateway={gateway}>
        <FirstPage />
      </MailApplet>
    ),
    { ...options, storage },
  );
  await applet.settle();

  async function press(...keys) {
    for (const key of keys) {
      applet.press(key);
      await applet.settle();
    }
  }
  async function goTo(element) {
    for (let step = 0; step < 20 && document.activeElement !== element; step++) await press("down");
    expect(element).toHaveFocus();
  }
  async function choose(name, role = "menuitem") {
    await goTo(applet.getByRole(role, { name }));
    await press("select");
  }
  /** Answers a question about a deletion, which must have opened on its safe button. */
  async function answer(title, button) {
    expect(applet.getByRole("alertdialog", { name: title })).toBeVisible();
    expect(applet.getByRole("button", { name: "Keep" })).toHaveFocus();
    await press(...(button === "Keep" ? [] : ["left"]));
    expect(document.activeElement).toHaveAccessibleName(button);
    await press("select");
  }
  async function fill(label, text) {
    await goTo(applet.getByLabelText(label));
    applet.type(text);
    await applet.settle();
  }
  async function restart() {
    applet.restart();
    await applet.settle();
  }
  const rows = () =>
    applet
      .queryAllByRole("option")
      .map(
        (row) => (row.querySelector("[aria-label=Unread]") ? "• " : "") + /Parcel \d/.exec(row.textContent),
      );
  return {
    ...applet,
    pressAtOnce: applet.press,
    gateway,
    storage,
    mail,
    press,
    choose,
    answer,
    fill,
    restart,
    rows,
  };
}
