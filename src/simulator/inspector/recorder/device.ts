import { createMemoryStorage } from "../../../services/storage/memory.js";
import type { AppletStorage } from "../../../services/storage/storage.js";
import type { FakeDevice } from "../../../services/device/fake/controls.js";
import type { NetworkService } from "../../../services/network/service.js";
import { responseOf } from "../../../services/network/service.js";
import { createServices, type SimulatedServices } from "../../services.js";
import type { Settings } from "../../settings.js";
import { quote } from "./literals.js";
import type { Recording } from "./recording.js";
import type { Timeline } from "./timeline.js";

/** Wraps a service so that each call which returns a promise adds an `await applet.settle()` to the test. */
function withSettleSteps<Service extends object>(timeline: Timeline, service: Service): Service {
  return new Proxy(service, {
    get(target, name) {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== "function") return member;
      return (...args: unknown[]) => {
        const result: unknown = member.apply(target, args);
        if (result instanceof Promise) queueMicrotask(timeline.settle);
        return result;
      };
    },
  });
}

/** Sends a request for real, and makes its answer a step. */
const recordedFetch =
  (timeline: Timeline, send: NetworkService["fetch"]): NetworkService["fetch"] =>
  async (url, init, onSize) => {
    const isWanted = () => !init.signal?.aborted && !timeline.isOver();
    try {
      const response = await send(url, init, onSize);
      onSize(Number(response.headers.get("content-length")));
      const body = new Uint8Array(await response.arrayBuffer());
      const { status, headers, redirected } = response;
      const answer = {
        body,
        status,
        headers: Array.from(headers),
        url: redirected ? response.url : undefined,
      };
      if (isWanted()) timeline.begin({ kind: "respond", url, answer });
      return responseOf(body, response);
    } catch (error) {
      if (isWanted()) timeline.begin({ kind: "respond", url });
      throw error;
    }
  };

const literalOf = (value: unknown) =>
  typeof value === "string"
    ? quote(value)
    : JSON.stringify(value)
        .replace(/"(\w+)":/g, " $1: ")
        .replace("}", " }");

/** The device's controls, each use of which becomes a step. */
function recordedControls(timeline: Timeline, controls: FakeDevice): FakeDevice {
  function record(code: string, work: () => unknown): true {
    timeline.begin({ kind: "call", code: `applet.device.${code};` }, 0);
    timeline.within(work);
    queueMicrotask(timeline.settle);
    return true;
  }
  return new Proxy(controls, {
    set: (target, name, value) =>
      record(`${String(name)} = ${literalOf(value)}`, () => Reflect.set(target, name, value)),
    get(target, name) {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== "function") return member;
      return (...args: unknown[]) =>
        record(`${String(name)}(${args.map(literalOf).join(", ")})`, () => member.apply(target, args));
    },
  });
}

/** Creates an empty storage and fake services, as in a test. Only network requests are real. */
export function createRecordedDevice(
  timeline: Timeline,
  { uses }: Recording,
  settings: Settings,
  startApp: () => void,
): SimulatedServices & { storage: AppletStorage } {
  const device = createServices(settings, startApp, {
    clock: timeline.clock,
    around: (send) => {
      const fetch = recordedFetch(timeline, send);
      return (...request) => ((uses.network = true), fetch(...request));
    },
  });
  const location = literalOf(device.controls.location);
  const services = new Proxy(device.services, {
    get(target, name) {
      if (name === "location") uses.location = location;
      const service: unknown = Reflect.get(target, name);
      return service && typeof service === "object" ? withSettleSteps(timeline, service) : service;
    },
  });
  return {
    ...device,
    services,
    controls: recordedControls(timeline, device.controls),
    storage: withSettleSteps(timeline, createMemoryStorage()),
  };
}
