import { createRenderEffect } from "solid-js";
import { listen } from "../hosts/dom/listen.js";
import type { FakeDevice } from "../services/device/fake/controls.js";
import { button } from "./button.js";
import { element } from "./element.js";
import type { SimulatedServices } from "./services.js";

/** The services that a user may refuse. */
const PERMISSION_SERVICES = ["notifications", "location", "wakeLock", "files"] as const;

/** Shows a part only while `isShown` holds. */
function when(isShown: () => unknown, part: HTMLElement): HTMLElement {
  createRenderEffect(() => (part.hidden = !isShown()));
  return part;
}

const note = (text: () => string | false | undefined) =>
  when(
    text,
    element("div", { class: "srs-note" }, () => text() || ""),
  );

function locationField(controls: FakeDevice): HTMLElement {
  const { location } = controls;
  const value = location && `${location.latitude}, ${location.longitude}`;
  const input = element("input", { value, spellcheck: "false" });
  listen(input, "input", () => {
    const [latitude = NaN, longitude = NaN, ...more] = input.value
      .trim()
      .split(/[\s,;]+/)
      .map(parseFloat);
    const isPlace = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && more.length === 0;
    input.setAttribute("aria-invalid", String(!isPlace));
    if (isPlace) controls.location = { latitude, longitude };
  });
  return element("label", { class: "srs-note" }, "Latitude, longitude", input);
}

function notificationList(controls: FakeDevice): HTMLElement {
  const list = element("div", { class: "srs-notifications" });
  createRenderEffect(() =>
    list.replaceChildren(
      ...controls.notifications.map(({ title, body, tag }) =>
        button(`Notification: ${[title, body].filter(Boolean).join(". ")}`, () =>
          controls.openNotification(tag),
        ),
      ),
    ),
  );
  return when(() => controls.notifications.length, list);
}

export const hasServiceControls = ({ controls, isUsed }: SimulatedServices): boolean =>
  (["network", "audio", ...PERMISSION_SERVICES] as const).some(isUsed) ||
  controls.alarms.length + controls.opened.length + controls.shared.length > 0;

/** The controls of the services that the applet uses. */
export function serviceControls({ controls, isUsed, isSlow, setSlow }: SimulatedServices): HTMLElement {
  const usesNetwork = () => isUsed("network");
  const usesAudio = () => isUsed("audio");
  const needsPermission = () => PERMISSION_SERVICES.some(isUsed);
  const shared = () => Object.values(controls.shared.at(-1) ?? {}).join(" ");
  return element(
    "div",
    { class: "srs-choices srs-device srs-services" },
    when(
      () => usesNetwork() || usesAudio(),
      button(
        "Offline",
        () => (controls.online = !controls.online),
        () => !controls.online,
      ),
    ),
    when(
      usesNetwork,
      button("Slow network", () => setSlow(!isSlow()), isSlow),
    ),
    when(
      usesAudio,
      button("Unplug headset", () => controls.unplugHeadphones()),
    ),
    when(
      usesAudio,
      button("Break audio", () => controls.breakAudio()),
    ),
    when(
      needsPermission,
      button(
        "Deny permissions",
        () => (controls.denied = !controls.denied),
        () => controls.denied,
      ),
    ),
    when(
      () => controls.alarms[0],
      button("Ring alarm", () => controls.ringAlarm()),
    ),
    when(() => isUsed("location"), locationField(controls)),
    notificationList(controls),
    note(() => controls.alarms[0] && `Next alarm: ${controls.alarms[0].toLocaleString()}`),
    note(() => controls.keepsScreenOn && "The screen is kept on."),
    note(() => controls.opened.length > 0 && `Opened ${controls.opened.at(-1) ?? ""}`),
    note(() => shared() && `Shared ${shared()}`),
  );
}
