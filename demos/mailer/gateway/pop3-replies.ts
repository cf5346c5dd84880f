import { MailFailure } from "../protocol.js";

const LONGEST_LINE = 8192;
const [LF, DOT] = [10, 46];
const TERMINATOR = Buffer.from(".\r\n");

/** Reads POP3's replies from chunks of bytes, wherever those were split. */
export function createReplyReader(nextChunk: () => Promise<Buffer>) {
  let held: Buffer = Buffer.alloc(0);

  async function fill(): Promise<void> {
    const chunk = await nextChunk();
    held = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
  }

  function take(count: number): Buffer {
    const taken = held.subarray(0, count);
    held = held.subarray(count);
    return taken;
  }

  return {
    /** True if the server has sent bytes beyond the replies that were read. */
    hasMore: () => held.length > 0,

    async line(): Promise<string> {
      while (!held.includes(LF)) {
        if (held.length > LONGEST_LINE) throw new MailFailure("protocol");
        await fill();
      }
      return take(held.indexOf(LF) + 1)
        .toString()
        .trimEnd();
    },

    /**
     * Reads a multi-line reply and undoes its dot-stuffing. A reply over `limit` bytes is discarded, and gives
     * undefined.
     */
    async block(limit: number): Promise<Buffer | undefined> {
      // One buffer, since a message may have millions of stuffed lines.
      let kept = Buffer.alloc(0);
      let size = 0;
      let atLineStart = true;
      for (;;) {
        if (held.length === 0) await fill();
        if (atLineStart && held[0] === DOT) {
          while (held.length < TERMINATOR.length) await fill();
          if (TERMINATOR.equals(held.subarray(0, TERMINATOR.length))) break;
          take(1);
        }
        const part = take(held.indexOf("\n.") + 1 || held.length);
        atLineStart = part.at(-1) === LF;
        size += part.length;
        if (size > limit) continue;
        if (size > kept.length) kept = Buffer.concat([kept], Math.min(size * 2, limit));
        part.copy(kept, size - part.length);
      }
      take(TERMINATOR.length);
      return size <= limit ? kept.subarray(0, size) : undefined;
    },
  };
}
