import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { unsupported } from "../device/device-error.js";
import { ignoring } from "../errors.js";
import { writeUnderFreeName, type FileService } from "./service.js";

/** Saves into a folder. There is no picker without a desktop. */
export const nodeFiles = (folder: string): FileService => ({
  supports: (feature) => feature === "save",
  pick: () => Promise.reject(unsupported("pick files")),
  async save(name, bytes) {
    await mkdir(folder, { recursive: true });
    const write = (free: string) => writeFile(join(folder, free), bytes, { flag: "wx", mode: 0o600 });
    await writeUnderFreeName(name, async (free) =>
      Boolean(await write(free).then(() => true, ignoring("EEXIST"))),
    );
  },
});
