import { DeviceError } from "../device/device-error.js";
import { readBlob } from "./read-blob.js";
import type { PickedFile } from "./service.js";

export const pickedFileOf = (blob: Blob, name: string): PickedFile => ({
  name,
  type: blob.type,
  size: blob.size,
  bytes: () =>
    readBlob(blob).catch((cause: unknown) => {
      throw new DeviceError("failed", "It cannot be read. Is it a folder, or has it been moved?", cause);
    }),
});

export const pickedFilesOf = (files: ArrayLike<File> | null): PickedFile[] =>
  Array.from(files ?? [], (file) => pickedFileOf(file, file.name));
