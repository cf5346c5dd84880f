import type { Clock } from "../engine/runtime/host.js";
import { checkOptions } from "../engine/runtime/options.js";
import type { Platform } from "../engine/runtime/platform.js";
import { createFakeAudio } from "../services/audio/fake.js";
import { DeviceError } from "../services/device/device-error.js";
import type { FakeDevice } from "../services/device/fake/controls.js";
import { createFakeDevice } from "../services/device/fake/device.js";
import { SERVICE_NAMES, type DeviceServices } from "../services/device/provider.js";
import { vitest } from "./peers.js";
import { createRequests, type Requests } from "./requests.js";

/** The fake device's initial state, and the mocks behind it. */
export interface FakeDeviceOptions extends Partial<
  Pick<FakeDevice, "online" | "denied" | "location" | "files">
> {
  /** A mock that answers the requests of `useFetch`. Default: the global `fetch` if the test has mocked it, otherwise every request fails. With "manual", each waits for `applet.respond()`. */
  fetch?: ((url: string, init: RequestInit) => Response | Promise<Response>) | "manual";
  /** The length of an audio track in seconds, or a function that returns it for a URL. Default: 180. */
  audioDuration?: number | ((src: string) => number);
  /** Services to make unsupported, in addition to those that the platform lacks. Default: none. */
  unsupported?: readonly (keyof DeviceServices)[];
}

function fetchIfMocked(url: string, init: RequestInit): Promise<Response> {
  if (vitest.vi.isMockFunction(fetch)) return fetch(url, init);
  throw new DeviceError("network", `A test fetches nothing. Give it device: { fetch } to answer ${url}.`);
}

/** Creates the fake device of one test. It is kept when the applet restarts. */
export function createTestDevice(
  handset: { platform?: Platform; device?: FakeDeviceOptions },
  clock: Clock,
  startApp: () => void,
): { controls: FakeDevice; services: DeviceServices; requests: Requests } {
  checkOptions(
    "The test's device",
    handset.device,
    "online denied location files fetch audioDuration unsupported",
  );
  const { fetch = fetchIfMocked, audioDuration = 180, unsupported = [], ...values } = handset.device ?? {};
  const lacking = Object.fromEntries(unsupported.map((name) => [name, null]));
  checkOptions("The list of unsupported services", lacking, SERVICE_NAMES);
  const audio = createFakeAudio(
    clock,
    typeof audioDuration === "number" ? () => audioDuration : audioDuration,
    (src) =>
      !controls.online && /^https?:/.test(src)
        ? new DeviceError("offline", "There is no network connection.")
        : undefined,
  );
  const requests = createRequests();
  const device = createFakeDevice({
    clock,
    platform: () => handset.platform,
    fetch: fetch === "manual" ? requests.fetch : async (url, init) => fetch(url, init),
    openAudio: audio.open,
    audio: audio.latest,
    startApp,
  });
  const controls: FakeDevice = Object.assign(device.controls, values);
  const services = Object.entries(device.all).map(
    ([name, service]) => [name, device.has(name as keyof DeviceServices) ? service : null] as const,
  );
  return { controls, requests, services: { ...Object.fromEntries(services), ...lacking } };
}
