import { closeSync, readSync } from "node:fs";
import type { Cancel, Clock } from "../../../engine/runtime/host.js";
import { codeOf } from "../../../services/storage/files/error-code.js";
import { deviceError, openDevice } from "./device.js";
import { createRecordReader } from "./input-records.js";
import { createCodeLookup, type KeyCodes } from "./key-codes.js";
import { createKeyEvents, type KeySink } from "./key-events.js";

export interface InputOptions {
  /** Such as `/dev/input/event0`. A pipe or an ordinary file may stand in for it. */
  path: string;
  /** Keys by the kernel's codes, laid over the default ones. Default: none. */
  keyCodes?: KeyCodes;
  /** The bytes of one record. Default: 24 in a 64-bit Node, 16 in a 32-bit one. */
  recordSize?: 16 | 24;
}

/** Node cannot wait for a character device except in a thread, whose blocked read would keep the process from ending. */
const POLL_INTERVAL = 16;
const READ_SIZE = 4800;

/** Feeds a device's keys to `sink`, until the function that this returns is called. */
export function openInput(
  options: InputOptions,
  sink: KeySink,
  clock: Clock,
  onFailure: (error: unknown) => void,
): Cancel {
  const { path } = options;
  const recordsIn = createRecordReader(path, options.recordSize);
  const events = createKeyEvents(createCodeLookup(options.keyCodes), sink, clock);
  const { descriptor } = openDevice("input device", path);
  const buffer = Buffer.alloc(READ_SIZE);

  function read(): Buffer {
    try {
      return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, null));
    } catch (error) {
      if (codeOf(error) === "EAGAIN") return buffer.subarray(0, 0);
      throw deviceError("input device", path, error);
    }
  }

  const timer = setInterval(() => {
    try {
      for (const record of recordsIn(read())) events.take(record);
    } catch (error) {
      clearInterval(timer);
      onFailure(error);
    }
  }, POLL_INTERVAL);

  return () => {
    clearInterval(timer);
    events.stopRepeating();
    closeSync(descriptor);
  };
}
