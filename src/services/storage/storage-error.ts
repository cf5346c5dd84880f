import { nameOf, reasonOf } from "../errors.js";

/** The kind of a StorageError. `newer` means that a later release wrote the data. Only `createConfig` gives `migration` and `conflict`. */
export type StorageErrorKind = "full" | "unavailable" | "corrupt" | "newer" | "migration" | "conflict";

/** The error from a failed read or write. The stored data is unchanged. */
export class StorageError extends Error {
  override readonly name = "StorageError";
  override readonly cause: unknown;

  constructor(
    readonly kind: StorageErrorKind,
    message: string,
    cause?: unknown,
  ) {
    super(message);
    this.cause = cause;
  }
}

/** Turns what a browser or an author's storage threw into a StorageError. */
export function toStorageError(cause: unknown): StorageError {
  if (cause instanceof StorageError) return cause;
  switch (nameOf(cause)) {
    case "QuotaExceededError":
      return new StorageError("full", "Storage is full. Delete something to make room.", cause);
    case "VersionError":
      return new StorageError("newer", "The saved data is from a newer version. Update the applet.", cause);
    case "NotFoundError":
    case "NotReadableError":
      return new StorageError("corrupt", `The saved data is damaged: ${reasonOf(cause)}`, cause);
    default:
      return new StorageError("unavailable", `Storage is unavailable: ${reasonOf(cause)}`, cause);
  }
}
