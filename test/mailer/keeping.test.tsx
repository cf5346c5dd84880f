import { StorageError } from "solid-responder";
import { afterEach, describe, expect, test, vi } from "vitest";
import { MailFailure } from "../../demos/mailer/protocol.js";
import { OWN_SERVERS, start } from "./support/applet.js";
import { numbered, raw } from "./support/messages.js";

const withDraft = (values) => ({ "@mailer/config/draft": { format: 1, version: 1, values } });
const DRAFT = withDraft({ to: "a@example.com, b@example.com", text: "Hello", quote: "> Hi", id: "a" });
const threaded = (name) => raw(`From: ${name}@example.com`, `Message-ID: <${name}@example.com>`, "", "Hi");

afterEach(() => vi.unstubAllGlobals());

describe("sending", () => {
  test("reaches an address that follows a named one after a space", async () => {
    const mailer = await start();
    await mailer.choose("Send");
    await mailer.fill("To", "B <b@example.test> c@example.test");
    await mailer.press("soft-left");
    expect(mailer.gateway.sent[0].letter.to).toEqual(["b@example.test", "c@example.test"]);
  });

  test.each([
    ["Sent", []],
    ["Sent in part", [{ address: "b@example.com", reason: "" }]],
  ])("%s says so if storage still holds the old draft", async (title, refusals) => {
    const mailer = await start({ values: DRAFT });
    await mailer.choose("Send");
    mailer.gateway.send = async () => refusals;
    vi.spyOn(mailer.storage, "write").mockRejectedValue(new StorageError("full", "No room."));
    await mailer.press("soft-left");
    expect(mailer.getByRole("alertdialog", { name: title })).toHaveTextContent(
      "If it comes back, do not send it again.",
    );
  });

  test("in part gives the server's reason", async () => {
    const mailer = await start({ values: DRAFT });
    await mailer.choose("Send");
    mailer.gateway.send = async () => [{ address: "b@example.com", reason: "552 Mailbox full" }];
    await mailer.press("soft-left");
    expect(mailer.getByRole("alertdialog")).toHaveTextContent("refused b@example.com. “552 Mailbox full”");
  });
});

describe("replying to another message", () => {
  async function replyTwice(edit) {
    const mailer = await start({ stored: [threaded("a"), threaded("b")] });
    await mailer.press("select", "select", "soft-left", "select");
    await edit(mailer);
    await mailer.press("soft-right", "right", "soft-left", "select");
    return mailer;
  }

  test.each([
    ["Subject", ["up"]],
    ["To", ["up", "up"]],
  ])("asks before it replaces a reply whose %s alone was edited", async (field, keys) => {
    const mailer = await replyTwice(async ({ press, fill }) => {
      await press(...keys);
      await fill(field, "more");
    });
    await mailer.answer("Replace the draft?", "Keep");
    expect(mailer.mail.draft.values[field.toLowerCase()]).toContain("more");
  });

  test("replaces one that was never touched", async () => {
    const mailer = await replyTwice(() => {});
    expect(mailer.getByLabelText("To")).toHaveValue("a@example.com");
  });
});

describe("a refused password", () => {
  test.each([
    [false, "right", "right"],
    [true, "right", "right"],
    [true, "", "wrong"],
  ])("is asked for again (remembered: %s, typed: %j)", async (remember, typed, tried) => {
    const mailer = await start({ settings: { ...OWN_SERVERS, remember } });
    const open = vi.spyOn(mailer.gateway, "open").mockRejectedValueOnce(new MailFailure("login"));
    await mailer.choose("Receive");
    mailer.type("wrong");
    await mailer.press("select", "clear", "select");
    expect(mailer.getByRole("dialog", { name: "Sign in again" })).toBeVisible();
    mailer.type(typed);
    await mailer.press("select", "select");
    expect(open.mock.calls.map(([{ password }]) => password)).toEqual(["wrong", tried, tried]);
  });
});

describe("a deletion asks first, and opens on its safe button", () => {
  async function switchOn(isPersistent) {
    const mailer = await start({ server: [numbered(1)] });
    vi.stubGlobal("navigator", { userAgent: "", storage: { persist: async () => isPersistent } });
    await mailer.choose("Setup");
    await mailer.choose("Delete after receiving", "switch");
    expect(mailer.getByRole("alertdialog")).toHaveTextContent("received earlier will leave the server");
    return mailer;
  }
  const isOn = (mailer) => mailer.mail.settings.values.deleteAfterReceiving;

  test("Delete after receiving", async () => {
    const mailer = await switchOn(true);
    await mailer.answer("Delete from the server?", "Keep");
    expect(mailer.getByRole("switch", { name: "Delete after receiving" })).not.toBeChecked();
    await mailer.press("select");
    await mailer.answer("Delete from the server?", "Delete");
    expect(isOn(mailer)).toBe(true);
    await mailer.press("select");
    expect(isOn(mailer)).toBe(false);
  });

  test.each(["Keep", "Delete"])("and again if the browser may clear the only copy: %s", async (button) => {
    const mailer = await switchOn(false);
    await mailer.answer("Delete from the server?", "Delete");
    await mailer.answer("Delete all the same?", button);
    expect(isOn(mailer)).toBe(button === "Delete");
  });

  test("Drop the quote", async () => {
    const mailer = await start({ values: DRAFT });
    await mailer.choose("Send");
    for (const button of ["Keep", "Drop"]) {
      await mailer.choose("Drop the quote", "button");
      await mailer.answer("Drop the quote?", button);
      expect(mailer.mail.draft.values.quote).toBe(button === "Keep" ? "> Hi" : "");
    }
  });

  test("Reset settings", async () => {
    const mailer = await start({
      values: {
        "@mailer/config/settings": { format: 1, version: 2, values: { ...OWN_SERVERS, pop3: "damaged" } },
      },
    });
    await mailer.choose("Setup");
    expect(mailer.getByLabelText("Address")).toHaveValue("me@example.com");
    for (const button of ["Keep", "Reset"]) {
      await mailer.choose("Reset settings", "button");
      await mailer.answer("Reset settings?", button);
      expect(await mailer.storage.keys("@mailer/config/")).toHaveLength(button === "Keep" ? 1 : 0);
    }
  });
});
