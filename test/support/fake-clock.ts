/** A clock that moves only when told to. Frames wait for `runFrame`. */
export function createFakeClock() {
  let now = 0;
  const timers = new Set();
  const frames = new Set();
  return {
    now: () => now,
    setTimeout(callback, delay) {
      const timer = { callback, due: now + delay };
      timers.add(timer);
      return () => void timers.delete(timer);
    },
    requestFrame(callback) {
      const frame = { callback };
      frames.add(frame);
      return () => void frames.delete(frame);
    },
    advance(milliseconds) {
      const end = now + milliseconds;
      for (;;) {
        const [next] = [...timers].filter((timer) => timer.due <= end).sort((a, b) => a.due - b.due);
        if (!next) break;
        timers.delete(next);
        now = next.due;
        next.callback();
      }
      now = end;
    },
    runFrame() {
      const due = [...frames];
      frames.clear();
      for (const frame of due) frame.callback();
    },
    pending: () => ({ timers: timers.size, frames: frames.size }),
  };
}
