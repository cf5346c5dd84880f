import { render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { createSignal } from "solid-js";
import { Button, createMemoryStorage, Label, StorageProvider, TitleWindow } from "solid-responder";
import {
  createAlarms,
  createGeolocation,
  createNotifications,
  createOnline,
  createWakeLock,
  useLinks,
} from "solid-responder/device";
import { Simulator } from "solid-responder/simulator";
import { expect, test } from "vitest";

const click = async (name) => userEvent.click(await screen.findByRole("button", { name }));
const said = () => screen.getByRole("note").textContent;

function Applet() {
  const [news, setNews] = createSignal("");
  const isOnline = createOnline();
  const location = createGeolocation();
  const notifications = createNotifications({ onClick: setNews });
  const alarms = createAlarms({ onAlarm: ({ id }) => setNews(id) });
  const links = useLinks();
  createWakeLock();
  return (
    <TitleWindow title="Applet">
      <Label role="note">{[isOnline(), location.state, location.position?.latitude, news()].join(" ")}</Label>
      <Button onPress={() => notifications.show("Ama", { body: "Hello", tag: "chat" })}>Notify</Button>
      <Button onPress={() => alarms.set("tea", Date.now() + 3_600_000)}>Set</Button>
      <Button onPress={() => links.open("tel:123")}>Dial</Button>
    </TitleWindow>
  );
}

const show = (content) =>
  render(() => (
    <StorageProvider storage={createMemoryStorage()}>
      <Simulator autofocus platform="kaios">
        {content()}
      </Simulator>
    </StorageProvider>
  ));

test("an applet that uses no service gets no controls for one", () => {
  show(() => <Label>Plain</Label>);
  expect(screen.queryByRole("group", { name: "Device services" })).toBeNull();
});

test("the panel steers the services, and shows what the applet asks of them", async () => {
  show(() => <Applet />);
  await click("Offline");
  await userEvent.tripleClick(screen.getByLabelText("Latitude, longitude"));
  await userEvent.keyboard("5.6, -0.2");
  await click("Notify");
  await click("Notification: Ama. Hello");
  expect(said()).toBe("false found 5.6 chat");
  await click("Dial");
  expect(screen.getByRole("group", { name: "Device services" })).toHaveTextContent(/kept on.*Opened tel:123/);
  await click("Deny permissions");
  expect(said()).toContain("failed");
  await click("Cloud Phone");
  expect([said(), screen.queryByRole("textbox")]).toEqual(["false unsupported  ", null]);
});

test("on KaiOS an alarm starts an applet that has exited", async () => {
  show(() => <Applet />);
  await click("Set");
  await screen.findByRole("button", { name: "Ring alarm" });
  await userEvent.keyboard("{Backspace}");
  await expect.poll(() => screen.queryByRole("note")).toBeNull();
  await click("Ring alarm");
  await expect.poll(said).toContain("tea");
});
