/** A `struct input_event`, with a time that would pass for no type. */
export function record(size, type, code, value) {
  const bytes = Buffer.alloc(size, 0x77);
  const at = size === 24 ? 16 : 8;
  bytes.writeUInt16LE(type, at);
  bytes.writeUInt16LE(code, at + 2);
  bytes.writeInt32LE(value, at + 4);
  return bytes;
}

/** As a keyboard reports it: the scan code, the key, and the end of the report. */
export const keyReport = (size, code, value) =>
  Buffer.concat([record(size, 4, 4, 0x70051), record(size, 1, code, value), record(size, 0, 0, 0)]);

export const taps = (size, ...codes) =>
  Buffer.concat(codes.flatMap((code) => [keyReport(size, code, 1), keyReport(size, code, 0)]));
