import { DeviceError } from "../device/device-error.js";
import type { PickedFile } from "./service.js";

export const pickedFileOf = (blob: Blob, name: string): PickedFile => ({
  name,
  type: blob.type,
  size: blob.size,
  // By FileReader, since KaiOS 2.5 has no `arrayBuffer()`.
  bytes: () =>
    new Promise((resolve, reject) => {
      const reader = new FileReader();
      const problem = "It cannot be read. Is it a folder, or has it been moved?";
      reader.onload = () => resolve(new Uint8Array(reader.result as ArrayBuffer));
      reader.onerror = () => reject(new DeviceError("failed", problem, reader.error));
      reader.readAsArrayBuffer(blob);
    }),
});

export const pickedFilesOf = (files: ArrayLike<File> | null): PickedFile[] =>
  Array.from(files ?? [], (file) => pickedFileOf(file, file.name));
