import { createMemoryStorage, darkTheme, StorageError } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test, vi } from "vitest";
import { Mailer } from "../../demos/mailer/mailer.js";
import { readMessage } from "../../demos/mailer/message/index.js";
import { LARGEST_MESSAGE, MailFailure } from "../../demos/mailer/protocol.js";
import { receive } from "../../demos/mailer/transfer/receive.js";
import { everythingIn, OWN_SERVERS, start } from "../mailer/support/applet.js";
import { untilCancelled } from "../mailer/support/fake-gateway.js";
import { numbered, PIXEL, raw, RICH } from "../mailer/support/messages.js";
import RELEASED from "../mailer/support/stored-0.1.0.json";

const THREE = [numbered(1), numbered(2), numbered(3)];

describe("receiving", () => {
  test("opens the inbox with the newest first, and reading clears the mark for good", async () => {
    const mailer = await start({ server: THREE });
    await mailer.choose("Receive");
    expect(mailer.getByRole("status")).toHaveTextContent("3 new messages");
    expect(mailer.rows()).toEqual(["• Parcel 3", "• Parcel 2", "• Parcel 1"]);
    await mailer.press("down", "select");
    expect(mailer.getByRole("document")).toHaveTextContent("Parcel 2 is on its way.");
    await mailer.restart();
    expect(mailer.getByRole("menuitem", { name: "Inbox" })).toHaveAccessibleDescription("2 new");
    await mailer.choose("Inbox");
    expect(mailer.rows()).toEqual(["• Parcel 3", "Parcel 2", "• Parcel 1"]);
    await mailer.press("soft-left");
    await mailer.choose("Receive");
    expect(mailer.getByRole("status")).toHaveTextContent("No new mail");
  });

  test("shows its progress, and can be cancelled", async () => {
    const mailer = await start({ server: THREE });
    const { retrieve } = mailer.gateway;
    mailer.gateway.retrieve = (...call) => (call[1] === 2 ? untilCancelled(...call) : retrieve(...call));
    await mailer.choose("Receive");
    expect(mailer.getByRole("progressbar", { name: "Message 2 of 3" })).toBeVisible();
    expect(mailer).toHaveSoftkeys({ right: "Cancel" });
    await mailer.press("soft-right");
    expect(mailer.getByRole("status")).toHaveTextContent("Cancelled after 1 new message");
    expect(mailer.rows()).toEqual(["• Parcel 1"]);
  });

  test("tells of a message that is too large, and deletes only the others", async () => {
    const mailer = await start({ server: THREE, settings: { deleteAfterReceiving: true } });
    mailer.gateway.mailbox[1].size = LARGEST_MESSAGE + 1;
    await mailer.choose("Receive");
    expect(mailer.getByRole("alertdialog", { name: "2 new messages" })).toHaveTextContent(
      "Left on the server: 1 message over 25 MB",
    );
    expect(mailer.gateway.mailbox.map(({ uid }) => uid)).toEqual(["uid1"]);
  });

  test("says what to do when storage is full", async () => {
    const mailer = await start({ server: THREE });
    vi.spyOn(mailer.storage, "write").mockRejectedValue(new StorageError("full", "No room."));
    await mailer.choose("Receive");
    expect(mailer.getByRole("alertdialog")).toHaveTextContent("Storage is full. Delete some messages");
  });

  test.each([
    ["login", "pop.example.com refused the login. Check the user name and password."],
    ["host-not-named", "may not reach pop.example.com. Add it to MAIL_HOSTS"],
    ["port-not-named", "may not use port 995 of pop.example.com. Change the POP3 port, or MAIL_HOSTS."],
    ["certificate", "The certificate of pop.example.com is not trusted. Check the POP3 server's name"],
    ["timeout", "did not answer in time. Check the POP3 port and security."],
  ])("the failure %s says what to change, and leads to Setup", async (kind, advice) => {
    const mailer = await start({ settings: { ...OWN_SERVERS, remember: true, password: "secret" } });
    mailer.gateway.open = () => Promise.reject(new MailFailure(kind));
    await mailer.choose("Receive");
    expect(mailer.getByRole("alertdialog")).toHaveTextContent(advice);
    await mailer.press("select");
    expect(mailer.getByRole("region", { name: "Setup" })).toBeVisible();
  });

  test("on a page without a gateway, says so and asks the network nothing", async () => {
    const fetch = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("No network"));
    const applet = renderApplet(() => <Mailer />);
    await applet.settle();
    expect(applet.getByText(/^No gateway here/)).toBeVisible();
    applet.press("down", "down", "select");
    expect(applet.getByRole("alertdialog")).toHaveTextContent("This page has no mail gateway");
    expect(fetch).not.toHaveBeenCalled();
  });
});

describe("the reader", () => {
  test("turns with left and right, stops at the ends, and the inbox follows", async () => {
    const mailer = await start({ stored: THREE });
    await mailer.press("select", "select", "left", "right", "right", "right", "left");
    expect(mailer.getByRole("region", { name: "2 of 3" })).toHaveTextContent("Parcel 2 is on its way.");
    await mailer.press("clear");
    expect(mailer.getByRole("option", { name: /Parcel 2/ })).toHaveFocus();
    expect(mailer.rows()).toEqual(["Parcel 3", "Parcel 2", "Parcel 1"]);
  });

  test("scrolls with down, also after a turn", async () => {
    const long = raw("Subject: Long", "", ...Array.from({ length: 40 }, (_, line) => `Line ${line}`));
    const mailer = await start({ stored: [long, numbered(1)] });
    await mailer.press("select", "select", "right");
    const top = Buffer.from(mailer.pixels());
    await mailer.press("down");
    expect(top.equals(mailer.pixels())).toBe(false);
    await mailer.press("up");
    expect(top.equals(mailer.pixels())).toBe(true);
  });

  test("shows a picture that the message holds, and no remote one", async () => {
    const fetch = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("No network"));
    const mailer = await start({ stored: [RICH] });
    await mailer.press("select", "select");
    expect(mailer.getAllByRole("img").map((image) => image.getAttribute("aria-label"))).toEqual(["Dot"]);
    expect(mailer.getByRole("document")).toHaveTextContent("Remote");
    expect(fetch).not.toHaveBeenCalled();
  });

  test("saves an attachment, and shows where a link leads before it opens", async () => {
    const mailer = await start({ stored: [RICH] });
    await mailer.press("select", "select");
    await mailer.choose("Bank", "link");
    expect(mailer.getByRole("alertdialog")).toHaveTextContent("https://example.com/x");
    expect(mailer.device.opened).toEqual([]);
    await mailer.press("select");
    expect(mailer.device.opened).toEqual(["https://example.com/x"]);
    await mailer.choose("dot.png", "link");
    await mailer.choose("Save", "button");
    const [{ name, bytes }] = mailer.device.saved;
    expect([name, Buffer.from(bytes).toString("base64")]).toEqual(["dot.png", PIXEL]);
  });

  test("while the next message is still loading, Delete means the one in view", async () => {
    const mailer = await start({ stored: THREE });
    await mailer.press("select", "select");
    mailer.pressAtOnce("right");
    expect(mailer.getByRole("region", { name: "1 of 3" })).toHaveTextContent("Parcel 3 is on its way.");
    mailer.pressAtOnce("soft-left", "up", "select");
    await mailer.settle();
    await mailer.answer("Delete message?", "Delete");
    expect(mailer.rows().map((row) => row.slice(-1))).toEqual(["2", "1"]);
  });

  test("deletes the open message, and the inbox goes on from there", async () => {
    const mailer = await start({ stored: THREE });
    await mailer.press("select", "down", "select", "soft-left");
    await mailer.choose("Delete");
    await mailer.answer("Delete message?", "Delete");
    expect(mailer.rows()).toEqual(["• Parcel 3", "• Parcel 1"]);
    expect(mailer.getByRole("option", { name: /Parcel 1/ })).toHaveFocus();
    expect(await mailer.storage.keys("@mailer/raw/")).toHaveLength(2);
  });
});

describe("writing", () => {
  async function write(options) {
    const mailer = await start(options);
    await mailer.choose("Send");
    await mailer.fill("To", "you@mailer.test");
    await mailer.fill("Subject", "Hello");
    await mailer.fill("Message", "Hello there");
    return mailer;
  }

  test("the draft outlives a restart, and goes when it is sent", async () => {
    const mailer = await write();
    await mailer.restart();
    expect(mailer.getByRole("menuitem", { name: "Send" })).toHaveAccessibleDescription("Draft");
    await mailer.choose("Send");
    await mailer.press("soft-left");
    expect(mailer.gateway.sent).toMatchObject([
      { letter: { to: ["you@mailer.test"], subject: "Hello", text: "Hello there" } },
    ]);
    expect(mailer.getByRole("status")).toHaveTextContent("Sent");
    await mailer.restart();
    expect(mailer.getByRole("menuitem", { name: "Send" })).not.toHaveAccessibleDescription();
  });

  test.each([
    ["is cut", () => Promise.reject(new MailFailure("cut")), "The connection was cut"],
    ["is cancelled", untilCancelled, "may have gone already"],
  ])("a message whose sending %s stays a draft", async (_name, send, advice) => {
    const mailer = await write();
    mailer.gateway.send = send;
    await mailer.press("soft-left");
    if (send === untilCancelled) await mailer.press("soft-right");
    expect(mailer.getByRole("alertdialog", { name: "Kept as a draft" })).toHaveTextContent(advice);
    await mailer.restart();
    await mailer.choose("Send");
    expect(mailer.getByLabelText("Message")).toHaveValue("Hello there");
  });

  test("a reply whose fields were emptied is still a draft, and can be discarded", async () => {
    const values = { quote: "> Private", references: ["<1@example.com>"] };
    const mailer = await start({ values: { "@mailer/config/draft": { format: 1, version: 1, values } } });
    expect(mailer.getByRole("menuitem", { name: "Send" })).toHaveAccessibleDescription("Draft");
    await mailer.choose("Send");
    await mailer.choose("Discard", "button");
    await mailer.answer("Discard the draft?", "Discard");
    expect(await mailer.storage.get("@mailer/config/draft")).toBeUndefined();
  });

  test("a wrong address is named at its field", async () => {
    const mailer = await start();
    await mailer.choose("Send");
    await mailer.fill("To", "you@mailer.test, depot");
    await mailer.press("down", "soft-left");
    expect(mailer.getByLabelText("To")).toHaveAccessibleDescription("“depot” is not an address.");
    expect(mailer.getByLabelText("To")).toHaveFocus();
    expect(mailer.gateway.sent).toEqual([]);
  });

  test("a begun reply is taken up again, but not for another sender in its thread", async () => {
    const first = raw("From: a@example.com", "Message-ID: <1@example.com>", "", "Hi");
    const mailer = await start({
      stored: [raw("From: b@example.com", "References: <1@example.com>", "", "Ho"), first],
    });
    await mailer.press("select", "select", "soft-left", "select");
    mailer.type("Thanks");
    await mailer.press("soft-right", "soft-left", "select");
    expect(mailer.getByRole("textbox", { name: "Message" })).toHaveValue("Thanks");
    await mailer.press("soft-right", "right", "soft-left", "select");
    expect(mailer.getByRole("alertdialog", { name: "Replace the draft?" })).toBeVisible();
  });

  test("a reply replaces a draft only with consent, and quotes", async () => {
    const mailer = await write({ stored: THREE });
    await mailer.press("soft-right", "up", "select", "select", "soft-left", "select", "clear");
    expect((await mailer.storage.get("@mailer/config/draft")).values.text).toBe("Hello there");
    await mailer.press("soft-left", "select");
    await mailer.answer("Replace the draft?", "Replace");
    mailer.type("Thanks");
    await mailer.press("soft-left");
    expect(mailer.gateway.sent[0].letter).toMatchObject({
      to: ["depot@example.com"],
      subject: "Re: Parcel 3",
      text: "Thanks\n\nDepot wrote:\n> Parcel 3 is on its way.",
    });
  });
});

describe("Setup", () => {
  test("names the servers, and the port follows the security", async () => {
    const mailer = await start();
    await mailer.choose("Setup");
    await mailer.press("select");
    await mailer.fill("User name", "me");
    await mailer.fill("Password", "secret");
    await mailer.fill("SMTP server", "not a host");
    await mailer.fill("POP3 server", "POP.example.com ");
    expect(mailer.getByLabelText("SMTP server")).toBeInvalid();
    await mailer.choose("POP3 security", "combobox");
    await mailer.press("down", "select", "soft-right");
    const open = vi.spyOn(mailer.gateway, "open");
    await mailer.choose("Receive");
    expect(open.mock.calls[0][0]).toEqual({
      host: "pop.example.com",
      port: 110,
      security: "starttls",
      user: "me",
      password: "secret",
    });
  });

  test("the password is asked for, and stored only while the user wants that", async () => {
    const mailer = await start({ settings: OWN_SERVERS });
    const open = vi.spyOn(mailer.gateway, "open");
    await mailer.choose("Receive");
    expect(mailer.getByLabelText("Password for pop.example.com")).toHaveFocus();
    mailer.type("secret");
    await mailer.press("select");
    expect(open.mock.calls[0][0].password).toBe("secret");
    expect(await everythingIn(mailer.storage)).not.toContain("secret");
    await mailer.choose("Setup");
    expect(mailer.getByText("A remembered password is not encrypted.")).toBeVisible();
    await mailer.choose("Remember password", "switch");
    expect(await everythingIn(mailer.storage)).toContain("secret");
    await mailer.press("select");
    expect(await everythingIn(mailer.storage)).not.toContain("secret");
  });

  test("marks a wrong server from an earlier visit at once, and no empty one", async () => {
    const mailer = await start({
      settings: { builtIn: false, smtp: { host: "a b", port: "465", security: "tls" } },
    });
    await mailer.choose("Setup");
    expect(mailer.getByLabelText("SMTP server")).toBeInvalid();
    await mailer.press("down", "down");
    expect(mailer.getByLabelText("Address")).toBeValid();
  });

  test("is offered when something is missing", async () => {
    const mailer = await start({ settings: { builtIn: false, user: "me" } });
    await mailer.choose("Receive");
    expect(mailer.getByRole("alertdialog")).toHaveTextContent("First give the POP3 server.");
  });
});

describe("stored formats", () => {
  const ID = "001700000000000-abcdef";
  const stored = (version) => ({
    [`@mailer/mail/${ID}`]: {
      version,
      from: "Depot",
      subject: "Parcel 1",
      date: 1_700_000_000_000,
      attachments: 0,
    },
    [`@mailer/raw/${ID}`]: new Uint8Array(numbered(1)),
    [`@mailer/unread/${ID}`]: { version },
    "@mailer/config/draft": {
      format: 1,
      version,
      values: { to: "a@example.com", subject: "S", text: "Kept", quote: "", references: [], id: "a" },
    },
  });

  async function startOnRelease() {
    const values = Object.fromEntries(
      Object.entries(RELEASED.stored).map(([key, value]) => [
        key,
        key.includes("/raw/") ? new Uint8Array(Buffer.from(value, "latin1")) : value,
      ]),
    );
    // The decoders load on demand, which takes longer than a test waits.
    await readMessage(Buffer.from(RELEASED.onServer[0].text, "latin1"));
    return start({ values, server: RELEASED.onServer.map(({ text }) => Buffer.from(text, "latin1")) });
  }

  test("the inbox, the draft and the settings that 0.1.0 stored open whole", async () => {
    const mailer = await startOnRelease();
    await mailer.choose("Inbox");
    expect(mailer.rows()).toEqual(["• Parcel 6", "• Parcel 5", "• Parcel 2", "Parcel 1"]);
    await mailer.press("select");
    for (const text of [
      "Parcel 60.*Привет",
      "Parcel 5.*Привет",
      "Parcel 2 is on its way",
      "Parcel 1.*Привет",
    ]) {
      await vi.waitFor(() => expect(mailer.getByRole("document")).toHaveTextContent(new RegExp(text)));
      await mailer.press("right");
    }
    await mailer.press("clear", "clear");
    await mailer.choose("Send");
    await mailer.press("soft-left");
    const login = { user: "Me", password: "secret" };
    expect(mailer.gateway.sent).toEqual([
      {
        server: { host: "smtp.example.com", port: 587, security: "starttls", ...login },
        letter: {
          id: RELEASED.stored["@mailer/config/draft"].values.id,
          from: "me@example.com",
          to: ["depot@example.com"],
          subject: "Re: Parcel 1",
          text: "Thanks\n\nDepot wrote:\n> Привет",
          references: ["<1@example.com>"],
        },
      },
    ]);
    const { remember, ...settings } = RELEASED.stored["@mailer/config/settings"].values;
    expect(remember).toBe(true);
    expect(await mailer.storage.get("@mailer/config/settings")).toEqual({
      format: 1,
      version: 2,
      values: settings,
    });
  });

  test("nothing that 0.1.0 received comes again, and new mail under its uids does", async () => {
    const mailer = await startOnRelease();
    const { inbox } = mailer.mail;
    const run = (deleteAfter) => receive(mailer.gateway, inbox, { server: "built-in", deleteAfter });
    const nothing = { received: 0, tooLarge: 0, refused: 0 };
    expect(await run(false)).toEqual(nothing);
    const last = mailer.gateway.mailbox.at(-1);
    last.bytes = Buffer.from(last.bytes.toString("latin1").replaceAll("60", "70"), "latin1");
    expect(await run(false)).toEqual({ ...nothing, received: 1 });
    expect(await run(true)).toEqual(nothing);
    expect(mailer.gateway.mailbox).toEqual([]);
  });

  test("a password that 0.1.0 stored while Remember was off is deleted", async () => {
    const mailer = await start({ settings: { ...OWN_SERVERS, remember: false, password: "secret" } });
    expect(await everythingIn(mailer.storage)).not.toContain("secret");
  });

  test("a newer version is named, and left as it is", async () => {
    const mailer = await start({ values: stored(2) });
    await mailer.press("select", "select");
    expect(mailer.getByRole("alert")).toHaveTextContent("This message is from a newer version.");
    await mailer.press("clear", "clear");
    await mailer.choose("Send");
    await mailer.fill("To", "you@mailer.test");
    await mailer.press("soft-left");
    expect(mailer.gateway.sent).toHaveLength(1);
    for (const [key, value] of Object.entries(stored(2)))
      expect(await mailer.storage.get(key), key).toEqual(value);
  });
});

test("an inbox of 5,000 reads only the rows near the view, and has each before it shows", async () => {
  const record = (number) => ({
    version: 1,
    from: "Depot",
    subject: `Parcel ${number}`,
    date: 0,
    attachments: 0,
  });
  const values = Object.fromEntries(
    Array.from({ length: 5000 }, (_, number) => [`@mailer/mail/${10_000 + number}-a`, record(number)]),
  );
  const storage = createMemoryStorage();
  const get = vi.spyOn(storage, "get");
  const mailer = await start({ values, storage });
  await mailer.press("select");
  for (let row = 1; row <= 20; row++) {
    mailer.keyDown("down");
    expect(document.activeElement).toHaveTextContent(`Parcel ${4999 - row}`);
    mailer.keyUp("down");
    await mailer.settle();
  }
  expect(get.mock.calls.length).toBeLessThan(50);
});

test.each([
  ["light", {}],
  ["dark-small", { theme: darkTheme, width: 128, height: 160 }],
])("the inbox and the reader, %s", async (name, look) => {
  const dated = (from, subject, day) =>
    raw(
      `From: ${from} <a@example.com>`,
      `Subject: ${subject}`,
      `Date: ${day} Mar 2020 12:00`,
      "",
      "It leaves at noon.",
      "> When does it leave?",
    );
  const mailer = await start({
    stored: [dated("Depot", "Your parcel", 3), dated("Ferry Office", "Your ticket", 4)],
    ...look,
  });
  await mailer.press("select", "select");
  expect(mailer).toMatchScreen(`mailer-reader-${name}`);
  await mailer.press("clear");
  expect(mailer).toMatchScreen(`mailer-inbox-${name}`);
});
