// The files in stored-0.1.0 were written by that release, and must never be changed.
import { render } from "@solidjs/testing-library";
import * as fake from "fake-indexeddb";
import { openDB } from "idb";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { createConfig, Screen, StorageProvider, useStorage } from "solid-responder";
import { createFileStorage } from "solid-responder/node";
import { afterEach, expect, test, vi } from "vitest";
import { scratchPath } from "../hosts/node/support/scratch.js";
import dump from "./stored-0.1.0/database.json";

afterEach(() => vi.unstubAllGlobals());

async function restoreDatabase() {
  for (const [name, value] of Object.entries(fake)) if (name.startsWith("IDB")) vi.stubGlobal(name, value);
  vi.stubGlobal("indexedDB", new fake.IDBFactory());
  const database = await openDB(dump.name, dump.version, {
    upgrade: (made) => made.createObjectStore(dump.store),
  });
  for (const { key, value, bytes } of dump.entries)
    await database.put(dump.store, bytes ? new Uint8Array(bytes) : value, key);
  database.close();
}

function restoreFolder() {
  const folder = scratchPath("storage");
  cpSync(join(import.meta.dirname, "stored-0.1.0/folder"), folder, { recursive: true });
  return createFileStorage(folder);
}

test.each([
  ["database", restoreDatabase],
  ["folder", restoreFolder],
])("a %s of 0.1.0 opens whole, and takes changes", async (_, restore) => {
  const provided = await restore();
  let storage, named, settings, config;
  function Game() {
    storage = useStorage();
    [settings, config] = createConfig({
      name: "game",
      version: 2,
      defaults: { volume: 5, notes: [], view: {} },
    });
  }
  const Notes = () => void (named = useStorage());
  render(() => (
    <Screen>
      <StorageProvider storage={provided}>
        <Game />
        <StorageProvider name="notes">
          <Notes />
        </StorageProvider>
      </StorageProvider>
    </Screen>
  ));
  config.set({ notes: [...settings.notes, "New"] });
  await config.saved();
  expect(settings).toEqual({ volume: 7, notes: ["Buy milk", "दूध", "New"], view: { zoom: 2 } });
  expect(await storage.keys()).toEqual(["@notes/note/1", "bytes", "config/game", "long", "nothing"]);
  expect(await storage.get("config/game")).toEqual({ format: 1, version: 2, values: settings });
  expect([...(await storage.get("bytes"))]).toEqual([0, 255, 10]);
  expect(await storage.get("long")).toEqual({ version: 1, text: "word ".repeat(120) });
  expect(await storage.get("nothing")).toBeNull();
  expect(await named.get("note/1")).toEqual({ version: 1, text: "Call home" });
});
