import { createSignal } from "solid-js";
import { createMemoryStorage, MotionProvider, PointerProvider, StorageProvider } from "solid-responder";
import { onTestFinished, vi } from "vitest";
import { renderRigged } from "../rigged.js";
import { checkFocus, checkPage, checkPicture, checkStart } from "./checks.js";
import { createDice } from "./dice.js";
import { createDisturbances } from "./disturbances.js";
import { createInput, DEVICES } from "./input.js";
import { createNetwork, NETWORK_CONDITIONS } from "./network.js";
import { connectStorage, STORAGE_CONDITIONS } from "./storage.js";

const KEYS_BETWEEN_PICTURES = 50;
// These are averages.
const KEYS_BETWEEN_DISTURBANCES = 40;
const KEYS_BETWEEN_CONDITIONS = 40;
const KEYS_BETWEEN_KILLS = 300;
/** A kill does most harm during a write or a request. */
const BUSY_KEYS_BETWEEN_KILLS = 40;
const KEYS_BETWEEN_WAITS = 8;
/** The events of the Scheduler's tests are in this week. */
const DATE = "2025-03-10T08:00";

export const deviceOf = (seed) => DEVICES[(seed - 1) % DEVICES.length];

/** Node runs this callback only when no promise has anything left to do. */
const finishPromises = () => new Promise((resolve) => process.nextTick(resolve));

/** Collects unhandled rejections, so that they fail the seed that caused them. */
function watchRejections() {
  const reasons = [];
  const listener = (reason) => reasons.push(reason);
  process.on("unhandledRejection", listener);
  onTestFinished(() => void process.off("unhandledRejection", listener));
  return reasons;
}

/**
 * Starts a demo and presses random keys, among gestures, faults and kills. The seed fixes them all. `count` is told of
 * each thing that happens. Resolves to the last picture and what is stored.
 */
export async function runMonkey(demo, { seed, keys, count, firstKeys = [] }) {
  const Applet = await demo.load();
  const dice = createDice(seed);
  const conditions = { storage: "good", network: "good" };
  const world = { dice, count, conditions };
  const device = deviceOf(seed);
  const rejections = watchRejections();
  // Vitest keeps every spy for good, with its calls and its implementation, and through those the whole applet.
  onTestFinished(() => void vi.resetAllMocks());
  vi.setSystemTime(DATE);
  vi.spyOn(crypto, "getRandomValues").mockImplementation((array) => {
    for (const index of array.keys()) array[index] = dice.below(2 ** 30);
    return array;
  });

  const disk = createMemoryStorage();
  const { serve, changeServer, files = [] } = (await demo.setUp?.(disk, world)) ?? {};
  const network = createNetwork(serve, world);
  vi.spyOn(globalThis, "fetch").mockImplementation(network.fetch);
  let connection = connectStorage(disk, world);
  const [look, setLook] = createSignal({});

  const Bare = () => <Applet onScreenSize={({ width, height }) => applet.resize(width, height)} />;
  const WithPointer = () => <PointerProvider keypad={device.hasEncoder} children={<Bare />} />;
  const WithMotion = () => <MotionProvider children={<Bare />} />;
  const OnDevice = device.hasPointer
    ? WithPointer
    : device.hasMotion && !demo.hasOwnMotion
      ? WithMotion
      : Bare;
  const applet = renderRigged(
    () => <StorageProvider storage={connection.storage} children={<OnDevice />} />,
    {
      seed,
      date: DATE,
      platform: device.platform,
      navigation: device.hasEncoder ? "linear" : "spatial",
      device: { fetch: network.fetch, files, audioDuration: 45 },
      get theme() {
        return look().theme;
      },
      get largeText() {
        return look().largeText;
      },
      get locale() {
        return look().locale;
      },
    },
  );
  const pressKey = createInput(applet, device, demo, world);
  const disturb = createDisturbances(applet, { setLook, changeServer }, world);

  function setConditions(storage, network) {
    Object.assign(conditions, { storage, network });
    applet.device.online = network !== "offline";
  }

  /** Nothing that the applet does as it ends reaches the storage. */
  async function killAndRestart(isWellAfterwards) {
    count("kills");
    connection.cut();
    network.cut();
    await demo.checkSaved?.(disk);
    if (isWellAfterwards) setConditions("good", "good");
    connection = connectStorage(disk, world);
    applet.restart();
    await applet.settle();
    if (isWellAfterwards) checkStart(applet);
  }

  const goalsInView = new Set();
  function countGoals() {
    for (const [goal, isInView] of Object.entries(demo.goals)) {
      if (!isInView(applet.handle.element)) goalsInView.delete(goal);
      else if (!goalsInView.has(goal) && goalsInView.add(goal)) count(`${demo.name}: ${goal}`);
    }
  }

  function check() {
    if (rejections.length > 0) throw rejections[0];
    checkFocus(applet);
    checkPage(applet);
  }

  let pressed = 0;
  try {
    await applet.settle();
    applet.press(...firstKeys);
    while (pressed < keys) {
      if (dice.oneIn(KEYS_BETWEEN_DISTURBANCES)) disturb();
      if (dice.oneIn(KEYS_BETWEEN_CONDITIONS))
        setConditions(dice.pick(STORAGE_CONDITIONS), dice.pick(NETWORK_CONDITIONS));
      const isBusy = connection.isWriting() || network.isBusy();
      if (dice.oneIn(isBusy ? BUSY_KEYS_BETWEEN_KILLS : KEYS_BETWEEN_KILLS))
        await killAndRestart(dice.oneIn(2));
      pressKey();
      pressed++;
      check();
      connection.tick();
      network.tick();
      if (dice.oneIn(KEYS_BETWEEN_WAITS)) {
        await applet.settle();
        countGoals();
      } else await finishPromises();
      check();
      if (pressed % KEYS_BETWEEN_PICTURES === 0) checkPicture(applet);
    }
    await killAndRestart(true);
    check();
  } catch (cause) {
    const state = `${conditions.storage} storage and a ${conditions.network} network`;
    throw new Error(`After ${pressed} keys, with ${state}: ${cause?.message}`, { cause });
  }
  const stored = await Promise.all((await disk.keys()).map(async (key) => [key, await disk.get(key)]));
  const picture = applet.text();
  applet.unmount();
  return { picture, stored };
}
