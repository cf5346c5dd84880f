import type { Platform } from "../../engine/runtime/platform.js";
import { hasActivities } from "../device/activities.js";
import { cloudPhoneHas } from "../device/features.js";
import { clickLink } from "../links/browser.js";
import { kaiosFiles } from "./kaios.js";
import { pickedFilesOf } from "./picked-file.js";
import type { FileService } from "./service.js";

/** Milliseconds that a browser gets to begin a download. */
const DOWNLOAD_TIME = 60_000;

export function detectFiles(platform: Platform | undefined): FileService | undefined {
  if (hasActivities()) return kaiosFiles;
  if (typeof document === "undefined") return undefined;
  return {
    supports: (feature) =>
      platform !== "cloud-phone" || cloudPhoneHas(feature === "pick" ? "FileUpload" : "FileDownload"),

    pick: ({ accept = [], multiple = false }) =>
      new Promise((resolve) => {
        const input = document.createElement("input");
        Object.assign(input, { type: "file", accept: accept.join(), multiple, hidden: true });
        function finish(): void {
          input.remove();
          resolve(pickedFilesOf(input.files));
        }
        input.addEventListener("change", finish);
        // eslint-disable-next-line local/gecko-48 -- KaiOS picks by an activity
        input.addEventListener("cancel", finish);
        // An input that is not in the page may be collected while its picker is open.
        document.body.appendChild(input).click();
      }),

    save(name, bytes, type) {
      const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type }));
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME);
      return Promise.resolve(clickLink({ href, download: name }));
    },
  };
}
