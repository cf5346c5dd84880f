/** How often each thing has happened, which shows that the rounds did their work. */
export const done = {};
export const note = (what) => (done[what] = (done[what] ?? 0) + 1);

const { requestAnimationFrame: requestFrame } = window;
export const nextFrame = () => new Promise((resolve) => requestFrame(resolve));
export const paintNowAndThen = (round) => round % 20 === 0 && nextFrame();
export const tapAll = (...keys) => keys.forEach(window.tap);

const LONGEST_WAIT = 20_000;

export async function until(isSo) {
  const start = performance.now();
  while (!isSo()) {
    if (performance.now() - start > LONGEST_WAIT) throw new Error(`This never came true: ${isSo}`);
    await nextFrame();
  }
}

/** Replaces a pair of functions that start and cancel a callback. Returns the ids of those that are waiting. */
function trackCallbacks(startName, cancelName) {
  const ids = new Set();
  const { [startName]: start, [cancelName]: cancel } = window;
  window[startName] = (callback, delay) => {
    const id = start((time) => (ids.delete(id), callback(time)), delay);
    ids.add(id);
    return id;
  };
  window[cancelName] = (id) => (ids.delete(id), cancel(id));
  return ids;
}

const timers = trackCallbacks("setTimeout", "clearTimeout");
const frames = trackCallbacks("requestAnimationFrame", "cancelAnimationFrame");

const urls = new Set();
const { createObjectURL, revokeObjectURL } = URL;
URL.createObjectURL = (blob) => {
  const url = createObjectURL(blob);
  urls.add(url);
  note("object URLs");
  return url;
};
URL.revokeObjectURL = (url) => (urls.delete(url), revokeObjectURL(url));

const { createImageBitmap } = window;
window.createImageBitmap = (...given) => (note("bitmaps"), createImageBitmap(...given));

/** What the browser holds for the applet outside its heap. */
export const pending = () => ({ timers: timers.size, frames: frames.size, urls: urls.size });
export const isStill = () => frames.size === 0;
