import { createGuard } from "../../solid/guard.js";
import { onDispose } from "../../solid/internals.js";
import { pickedFilesOf } from "./picked-file.js";
import type { PickedFile } from "./service.js";

/** Calls back with the files that are dropped anywhere on a browser's page, until the component unmounts. */
export function onFilesDropped(take: (files: PickedFile[]) => unknown): void {
  const guard = createGuard("onFilesDropped");
  if (typeof document === "undefined") return;
  function onDrag(event: DragEvent): void {
    const { dataTransfer } = event;
    if (!dataTransfer || !Array.from(dataTransfer.types).includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") guard(() => take(pickedFilesOf(dataTransfer.files)));
  }
  for (const type of ["dragover", "drop"] as const) {
    document.addEventListener(type, onDrag);
    onDispose(() => document.removeEventListener(type, onDrag));
  }
}
