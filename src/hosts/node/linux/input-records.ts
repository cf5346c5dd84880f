import { endianness } from "node:os";

/** A `struct input_event` without its time. */
export interface InputRecord {
  readonly type: number;
  readonly code: number;
  readonly value: number;
}

const HIGHEST_TYPE = 0x1f;

/** A record starts with two longs of the reading process, whatever the kernel's own word size. */
const nativeRecordSize = () => (/64|s390x/.test(process.arch) ? 24 : 16);

/** Returns a function that takes bytes as they come, and gives the records that they complete. */
export function createRecordReader(
  path: string,
  size: number = nativeRecordSize(),
): (bytes: Buffer) => InputRecord[] {
  if (size !== 16 && size !== 24)
    throw new Error(`An input record cannot have ${size} bytes. Give 16 or 24.`);
  const isLittle = endianness() === "LE";
  let rest = Buffer.alloc(0);
  return (bytes) => {
    const all = Buffer.concat([rest, bytes]);
    const view = new DataView(all.buffer, all.byteOffset, all.length);
    const records: InputRecord[] = [];
    for (let end = size; end <= all.length; end += size) {
      const type = view.getUint16(end - 8, isLittle);
      if (type > HIGHEST_TYPE) {
        throw new Error(
          `${path} does not send input records of ${size} bytes. Give an event device such as /dev/input/event0, or the record size ${size === 24 ? 16 : 24}.`,
        );
      }
      records.push({
        type,
        code: view.getUint16(end - 6, isLittle),
        value: view.getInt32(end - 4, isLittle),
      });
    }
    rest = all.subarray(records.length * size);
    return records;
  };
}
