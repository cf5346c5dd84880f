import {
  arabic,
  classicTheme,
  darkTheme,
  highContrastTheme,
  hindi,
  japanese,
  lightTheme,
} from "solid-responder";

const SIZES = [
  [240, 320],
  [240, 294],
  [320, 240],
  [128, 160],
  [128, 64],
];
const THEMES = [lightTheme, darkTheme, classicTheme, highContrastTheme];
const LOCALES = [undefined, undefined, arabic, hindi, japanese];
/** Longer than any request's timeout. */
const LONG_ABSENCE = 70_000;

/** Returns the function that makes one thing happen to the applet from outside. */
export function createDisturbances(applet, { setLook, changeServer }, { dice, count }) {
  const { below, oneIn, pick } = dice;
  const { device } = applet;
  const deviceEvents = [
    () => applet.flip(oneIn(2)),
    () => (device.denied = oneIn(3)),
    () => device.unplugHeadphones(),
    () => device.breakAudio(),
    () => device.alarms.length > 0 && device.ringAlarm(),
    () => device.notifications.length > 0 && device.openNotification(device.notifications[0].tag),
  ];
  const disturbances = Object.entries({
    resizes: () => applet.resize(...pick(SIZES)),
    "changes of theme and language": () =>
      setLook({ theme: pick(THEMES), largeText: oneIn(4), locale: pick(LOCALES) }),
    suspends() {
      applet.suspend();
      applet.advance(oneIn(4) ? LONG_ABSENCE : below(5000));
      applet.resume();
    },
    pauses: () => applet.advance(below(1500)),
    "events of the device": () => pick(deviceEvents)(),
    ...(changeServer && { "network: changes on the server": changeServer }),
  });

  return function disturb() {
    const [name, happen] = pick(disturbances);
    count(name);
    happen();
  };
}
