import { createRoot } from "solid-js";
import { createConfig, createMemoryStorage, StorageProvider } from "solid-responder";
import { onTestFinished } from "vitest";

export const KEY = "config/game";
export const defaults = { volume: 5, player: "", scores: [] };
export const record = (values, version = 1) => ({ format: 1, version, values });
export const settle = () => new Promise((resolve) => setImmediate(resolve));

export async function holding(value) {
  const storage = createMemoryStorage();
  await storage.write({ set: { [KEY]: value } });
  return storage;
}

/** A config in a root of its own, as another tab or another run would have. */
export function open(storage, options = {}) {
  return createRoot((dispose) => {
    onTestFinished(dispose);
    let made;
    const Applet = () => void (made = createConfig({ name: "game", defaults, onError() {}, ...options }));
    void (
      <StorageProvider storage={storage}>
        <Applet />
      </StorageProvider>
    );
    return { settings: made[0], config: made[1], dispose };
  });
}
