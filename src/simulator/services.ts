import { createSignal, mergeProps, onCleanup, useContext, type Accessor } from "solid-js";
import type { Clock } from "../engine/runtime/host.js";
import { browserClock } from "../hosts/dom/clock.js";
import { detectAudio } from "../services/audio/browser.js";
import { createFakeAudio } from "../services/audio/fake.js";
import type { AudioService } from "../services/audio/service.js";
import { DeviceError, unsupported } from "../services/device/device-error.js";
import type { FakeDevice } from "../services/device/fake/controls.js";
import { createFakeDevice } from "../services/device/fake/device.js";
import { DeviceContext, type DeviceServices } from "../services/device/provider.js";
import { detectFiles } from "../services/files/browser.js";
import { detectLinks } from "../services/links/browser.js";
import { detectNetwork } from "../services/network/browser.js";
import type { NetworkService } from "../services/network/service.js";
import type { Settings } from "./settings.js";

/** What a slow network adds to each request, in milliseconds. */
const DELAY = 4000;
/** How long a track lasts in a test, in seconds. */
const TRACK_TIME = 180;
const OFFLINE = "There is no network connection.";
const NAIROBI = { latitude: -1.2864, longitude: 36.8172 };

export interface SimulatedServices {
  readonly services: DeviceServices;
  readonly controls: FakeDevice;
  /** Whether the applet has asked for a service, so that the panel shows its controls. */
  readonly isUsed: (name: keyof DeviceServices) => boolean;
  readonly isSlow: Accessor<boolean>;
  readonly setSlow: (isSlow: boolean) => void;
}

/** Makes every service a fake on the given clock, as in a test. `around` wraps the real `fetch`. */
interface TestMode {
  readonly clock: Clock;
  readonly around: (fetch: NetworkService["fetch"]) => NetworkService["fetch"];
}

/** Requests, sound, web pages and files are the browser's own. The rest are fakes, which the panel controls. */
export function createServices(
  settings: Settings,
  startApp: () => void,
  testMode?: TestMode,
): SimulatedServices {
  const [isSlow, setSlow] = createSignal(false);
  const [used, setUsed] = createSignal<readonly string[]>([]);
  const [audio, links, files] = [detectAudio(), detectLinks("browser"), detectFiles("browser")];

  const openAudio: AudioService["open"] = (src, ...rest) => {
    if (!audio) throw unsupported("play audio");
    if (controls.online || /^(data|blob):/.test(src)) return audio.open(src, ...rest);
    throw new DeviceError("offline", OFFLINE);
  };
  const problemOf = (src: string) =>
    !controls.online && /^https?:/.test(src) ? new DeviceError("offline", OFFLINE) : undefined;
  const fetch: NetworkService["fetch"] = async (...request) => {
    if (isSlow()) await new Promise((done) => setTimeout(done, DELAY));
    return detectNetwork().fetch(...request);
  };
  const device = createFakeDevice({
    clock: testMode?.clock ?? browserClock,
    platform: settings.platform,
    fetch: testMode?.around(fetch) ?? fetch,
    openAudio: testMode ? createFakeAudio(testMode.clock, () => TRACK_TIME, problemOf).open : openAudio,
    startApp,
  });
  onCleanup(device.dispose);
  const { all } = device;
  const controls: FakeDevice = Object.assign(
    device.controls,
    { location: NAIROBI },
    !testMode && { volume: 1 },
  );

  const real: DeviceServices = {
    network: { ...all.network, isOnline: () => controls.online && navigator.onLine },
    audio: {
      ...all.audio,
      changeVolume(step) {
        audio?.changeVolume(step);
        return all.audio.changeVolume(step);
      },
    },
    links: {
      ...all.links,
      async open(url) {
        if (url.protocol.startsWith("http")) await links?.open(url);
        return all.links.open(url);
      },
    },
    files: files && {
      ...files,
      save: (...file) => (controls.denied ? all.files : files).save(...file),
    },
  };

  const services: DeviceServices = {};
  for (const name of Object.keys(all) as (keyof DeviceServices)[])
    Object.defineProperty(services, name, {
      enumerable: true,
      get() {
        setUsed((names) => (names.includes(name) ? names : [...names, name]));
        return device.has(name) ? ((testMode ? undefined : real[name]) ?? all[name]) : null;
      },
    });

  // An author's own provider around the simulator wins.
  const merged = mergeProps(services, testMode ? {} : useContext(DeviceContext));
  return {
    services: merged,
    controls,
    isUsed: (name) => used().includes(name) && device.has(name),
    isSlow,
    setSlow,
  };
}
