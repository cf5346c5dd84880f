import { createMemoryStorage, StorageProvider } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test, vi } from "vitest";
import { BLANK } from "../../demos/mailer/message/reply.js";
import { createDraft } from "../../demos/mailer/store/draft.js";
import { createSettings } from "../../demos/mailer/store/settings.js";
import { send } from "../../demos/mailer/transfer/send.js";
import { everythingIn } from "./support/applet.js";

/** Two tabs on one storage. Unless `isFollowing`, neither hears of the other's writes, like a frozen one. */
async function openTabs(isFollowing) {
  const storage = createMemoryStorage();
  const tabs = [];
  function Tab() {
    const onJoined = vi.fn();
    tabs.push({ draft: createDraft(onJoined), settings: createSettings(), onJoined });
  }
  const own = () => ({ ...storage, watch: isFollowing ? storage.watch : undefined });
  const { settle } = renderApplet(() => (
    <>
      <StorageProvider storage={own()}>
        <Tab />
      </StorageProvider>
      <StorageProvider storage={own()}>
        <Tab />
      </StorageProvider>
    </>
  ));
  await settle();
  const storedDraft = async () => (await storage.get("config/draft")).values;
  return { storage, settle, storedDraft, one: tabs[0], other: tabs[1] };
}

const type = ({ draft }, field, text) => draft.change({ [field]: draft.values[field] + text });

describe.each([true, false])("with tabs that follow each other: %s", (isFollowing) => {
  test("a letter typed in a second tab loses neither the draft nor itself", async () => {
    const { one, other, settle, storedDraft } = await openTabs(isFollowing);
    one.draft.change({ to: "a@example.com", text: "A long letter" });
    await settle();
    type(other, "text", "x");
    await settle();
    const text = isFollowing ? "A long letterx" : "A long letter\n\nx";
    expect(await storedDraft()).toMatchObject({ to: "a@example.com", text });
    expect(other.draft.values.text).toBe(text);
    expect(other.draft.config.error).toBeUndefined();
    expect(other.onJoined).toHaveBeenCalledTimes(isFollowing ? 0 : 1);
  });

  test("a reply that another tab has written in counts as edited", async () => {
    const { one, other, settle } = await openTabs(isFollowing);
    one.draft.begin({ ...BLANK, subject: "Re: Hi" });
    await settle();
    expect(one.draft.isEdited()).toBe(false);
    type(other, "text", "x");
    await settle();
    await one.draft.sync();
    expect(one.draft.isEdited()).toBe(true);
  });

  test("what another tab writes while the draft is being sent stays", async () => {
    const { one, other, settle, storedDraft } = await openTabs(isFollowing);
    one.draft.change({ to: "a@example.com", text: "Hello" });
    await settle();
    const gateway = {
      async send() {
        type(other, "subject", "Later");
        await settle();
        return [];
      },
    };
    await send(gateway, one.draft, { server: "built-in", from: "you@mailer.test" });
    expect(await storedDraft()).toMatchObject({ subject: "Later", text: "Hello" });
  });

  test.each(["turning off", "typing"])(
    "no password is stored while Remember is off, with %s first",
    async (first) => {
      const { one, other, settle, storage } = await openTabs(isFollowing);
      one.settings.setRemember(true);
      await one.settings.config.saved();
      await other.settings.config.saved();
      const steps = [() => one.settings.setRemember(false), () => other.settings.setPassword("secret")];
      for (const step of first === "typing" ? steps.reverse() : steps) {
        step();
        await settle();
      }
      expect(await everythingIn(storage)).not.toContain("secret");
      expect((await storage.get("config/settings")).values.password).toBeNull();
      expect(other.settings.password()).toBe("secret");
    },
  );
});
