import { onTestFinished, vi } from "vitest";
import { canvasPackage } from "../../src/testing/canvas.js";

export const settle = () => new Promise((resolve) => setImmediate(resolve));

export const SCENE = { sky: "#4080c0", sun: "#f0c040", ground: "#306030" };

/** A canvas that passes for a playing video of a landscape. */
function createVideo() {
  const video = canvasPackage.createCanvas(640, 480);
  const context = video.getContext("2d");
  for (const [color, ...rect] of [
    [SCENE.sky, 0, 0, 640, 480],
    [SCENE.ground, 0, 340, 640, 140],
    [SCENE.sun, 280, 200, 80, 80],
  ]) {
    context.fillStyle = color;
    context.fillRect(...rect);
  }
  const play = () => Promise.resolve().then(() => video.onloadeddata());
  return Object.assign(video, { videoWidth: 640, videoHeight: 480, readyState: 4, play });
}

/** A canvas that encodes to jsdom's own kind of Blob. */
function createEncoder() {
  const canvas = canvasPackage.createCanvas(1, 1);
  const toBlob = (done, type, quality) =>
    done(new Blob([new Uint8Array(canvas.toBuffer(type, quality * 100))]));
  return Object.defineProperty(canvas, "toBlob", { value: toBlob });
}

/** Gives jsdom a camera until the test ends. */
export function installCamera(capabilities = undefined) {
  const tracks = [];
  const applyConstraints = vi.fn(async () => {});
  function createStream() {
    const track = { readyState: "live", stop: () => (track.readyState = "ended"), applyConstraints };
    if (capabilities) track.getCapabilities = () => capabilities;
    tracks.push(track);
    return { getTracks: () => [track], getVideoTracks: () => [track] };
  }
  const getUserMedia = vi.fn(async () => createStream());
  Object.defineProperty(navigator, "mediaDevices", { configurable: true, value: { getUserMedia } });
  onTestFinished(() => void delete navigator.mediaDevices);

  const createElement = Document.prototype.createElement.bind(document);
  vi.spyOn(document, "createElement").mockImplementation((tag) => {
    if (tag === "video") return createVideo();
    if (tag !== "canvas") return createElement(tag);
    // The Screen's canvas must be an element, and is never asked for a context.
    const [element, encoder] = [createElement(tag), createEncoder()];
    const sized = () => Object.assign(encoder, { width: element.width, height: element.height });
    return Object.assign(element, { getContext: (kind) => sized().getContext(kind), toBlob: encoder.toBlob });
  });
  return {
    tracks,
    getUserMedia,
    applyConstraints,
    createStream,
    states: () => tracks.map((track) => track.readyState),
  };
}
