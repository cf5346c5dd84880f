/** `newer` is data that a later release wrote. `migration` and `conflict` are a config's alone. */
export type StorageErrorKind = "full" | "unavailable" | "corrupt" | "newer" | "migration" | "conflict";

/** Something could not be read or saved. What was stored is as it was. */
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

export const reasonOf = (cause: unknown): string =>
  String((cause as { message?: unknown } | undefined)?.message ?? cause);

/** Sorts what a browser or an author's storage threw by its kind. */
export function toStorageError(cause: unknown): StorageError {
  if (cause instanceof StorageError) return cause;
  switch ((cause as { name?: unknown } | undefined)?.name) {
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
