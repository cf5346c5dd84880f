import type { HasFeatures } from "../device/features.js";

export type FileFeature = "pick" | "save";

export interface PickOptions {
  /** The media types and extensions to offer, as in `["image/*", ".ics"]`. It is only a hint, so check the files that you get. Default: any file. */
  accept?: readonly string[];
  /** Lets the user pick several files, where the system supports that. Default: false. */
  multiple?: boolean;
}

/** A file that the user has picked or dropped. */
export interface PickedFile {
  /** The file's name. */
  readonly name: string;
  /** The file's media type, or "" if it is unknown. */
  readonly type: string;
  /** The file's size in bytes. Check it before you read the file. */
  readonly size: number;
  /** Reads the whole file. */
  bytes(): Promise<Uint8Array>;
}

export interface FileService extends HasFeatures<FileFeature> {
  /** Resolves to no files if the user backs out. */
  pick(options: PickOptions): Promise<PickedFile[]>;
  /** Never replaces another file. */
  save(name: string, bytes: Uint8Array, type: string): Promise<void>;
}

/** Tries "a.txt", "a (2).txt" and so on, until `write` resolves to true because the name was free. */
export async function writeUnderFreeName(
  name: string,
  write: (name: string) => Promise<boolean>,
): Promise<void> {
  const numbered = (count: number) => name.replace(/(\.[^.]*)?$/, ` (${count})$1`);
  for (let count = 1; !(await write(count === 1 ? name : numbered(count))); count++)
    if (count === 1000) throw new Error("There are too many files of that name.");
}
