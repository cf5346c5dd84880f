import { startActivity } from "../device/activities.js";
import { DeviceError, unsupported } from "../device/device-error.js";
import { resultOf, kaiosNavigator, type DomRequest } from "../device/kaios.js";
import { nameOf } from "../errors.js";
import { pickedFileOf } from "./picked-file.js";
import { writeUnderFreeName, type FileService } from "./service.js";

interface Storages {
  getDeviceStorage(name: string): { addNamed(blob: Blob, name: string): DomRequest<string> } | null;
}

function findStorage() {
  const system = kaiosNavigator<Storages>();
  return (system.b2g ?? system).getDeviceStorage?.("sdcard");
}

export const kaiosFiles: FileService = {
  supports: (feature) => feature === "pick" || Boolean(findStorage()),

  async pick({ accept = [] }) {
    // The Gallery, Music and Video apps offer themselves by these types. For any other, every app is asked.
    const isMedia = accept.length > 0 && accept.every((each) => /^(image|audio|video)\//.test(each));
    const answer = await startActivity("pick", { ...(isMedia && { type: accept }), nocrop: true });
    const { blob, name } = Object(answer?.result) as { blob?: Blob & { name?: string }; name?: string };
    return blob ? [pickedFileOf(blob, (blob.name ?? name ?? "file").replace(/.*\//, ""))] : [];
  },

  save: (name, bytes, type) =>
    writeUnderFreeName(name, async (free) => {
      const request = findStorage()?.addNamed(new Blob([bytes as BlobPart], { type }), `downloads/${free}`);
      if (!request) throw unsupported("save files");
      try {
        await resultOf(request);
        return true;
      } catch (cause) {
        if (nameOf(cause) === "NoModificationAllowedError") return false;
        if (!/NO_DEVICE_SPACE|Quota/.test(nameOf(cause))) throw cause;
        throw new DeviceError("failed", "There is no room for the file.", cause);
      }
    }),
};
