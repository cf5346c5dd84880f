export const BUCKET_PREFIX = "events/";

/**
 * Events are stored in 256 buckets. With a key for each event, starting with thousands would need as many reads. With
 * one key for all, each change would rewrite them all.
 */
export interface Bucket {
  readonly uids: Set<string>;
  /** Records that could not be read. They are written back unchanged. */
  readonly damaged: unknown[];
}

/** The top byte of 32-bit FNV-1a, over UTF-16 units. It is part of the stored format. */
export function bucketKeyOf(uid: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < uid.length; at++) hash = Math.imul(hash ^ uid.charCodeAt(at), 0x01000193);
  return BUCKET_PREFIX + (hash >>> 24).toString(16).padStart(2, "0");
}

export function bucketIn(buckets: Map<string, Bucket>, key: string): Bucket {
  const bucket = buckets.get(key) ?? { uids: new Set(), damaged: [] };
  buckets.set(key, bucket);
  return bucket;
}
