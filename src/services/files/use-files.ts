import { checkOptions } from "../../engine/runtime/options.js";
import { enclosingResponder } from "../../solid/internals.js";
import { withDeviceErrors } from "../device/device-error.js";
import { createFeatures } from "../device/features.js";
import { useService } from "../device/provider.js";
import { detectFiles } from "./browser.js";
import type { FileFeature, FileService, PickedFile, PickOptions } from "./service.js";

export interface Files {
  /** Returns whether the platform has this feature. It is reactive, because Cloud Phone reports its features shortly after the start. */
  readonly supports: (feature: FileFeature) => boolean;
  /** Opens the system's file picker. Resolves to an empty array if the user cancels. */
  readonly pick: (options?: PickOptions) => Promise<PickedFile[]>;
  /** Saves bytes, or text as UTF-8, to the user's downloads. It never overwrites another file. */
  readonly save: (name: string, content: Uint8Array | string, type?: string) => Promise<void>;
}

/** In characters. Even at four bytes each, this leaves room for a number within a file system's 255 bytes. */
const LONGEST_NAME = 60;

/** A name may come from a stranger's mail, so this removes whatever could lead to another folder or hide the extension. */
function safeName(given: string): string {
  // eslint-disable-next-line no-control-regex -- these are what a file system refuses
  const name = given.replace(/[\x00-\x1f/\\:*?"<>|~\u202a-\u202e\u2066-\u2069]/g, "_").replace(/^[.\s]+/, "");
  const [, stem = "", extension = ""] = /^([^]*?)(\.\w{1,10})?$/.exec(name.trim()) ?? [];
  return (
    (Array.from(stem)
      .slice(0, LONGEST_NAME - extension.length)
      .join("") || "file") + extension
  );
}

/** Returns functions that pick and save the user's files. Call them from a key handler. */
export function useFiles(): Files {
  const service = useService("useFiles()", "files", detectFiles);
  const { supports, use } = createFeatures<FileFeature, FileService>(service);
  const lifecycle = enclosingResponder()?.tree.stage.application.lifecycle;
  return {
    supports,
    async pick(options = {}) {
      checkOptions("pick()", options, "accept multiple");
      if (options.accept && !Array.isArray(options.accept))
        throw new TypeError('pick() takes `accept` as a list, such as ["image/*", ".ics"].');
      return withDeviceErrors("pick a file", () => use("pick", "pick files", (files) => files.pick(options)));
    },
    async save(name, content, type = "application/octet-stream") {
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      if (!ArrayBuffer.isView(bytes)) throw new TypeError("save() takes a name, and text or a Uint8Array.");
      const saving = withDeviceErrors("save the file", () =>
        use("save", "save files", (files) => files.save(safeName(name), bytes, type)),
      );
      lifecycle?.finishBeforeExit(saving);
      await saving;
    },
  };
}
