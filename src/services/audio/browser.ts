import { denied, DeviceError } from "../device/device-error.js";
import { nameOf } from "../errors.js";
import { findSystemVolume, joinContentChannel } from "./kaios.js";
import { stepVolume, type AudioService, type AudioTrack, type TrackStatus } from "./service.js";

const [NETWORK, DECODE] = [2, 3];

function errorOf({ error }: HTMLAudioElement): DeviceError {
  if (error?.code === DECODE) return new DeviceError("failed", "The audio is damaged.", error);
  if (!navigator.onLine) return new DeviceError("offline", "There is no network connection.", error);
  return error?.code === NETWORK
    ? new DeviceError("network", "The connection was lost.", error)
    : new DeviceError("failed", "The audio is missing, or of a kind that this device cannot play.", error);
}

function openTrack(
  element: HTMLAudioElement,
  src: string,
  start: number,
  report: (status: TrackStatus) => void,
): AudioTrack {
  /** Old Gecko throws at a seek before the length is known, so the position is kept here until then. */
  let wanted: number | undefined = start;
  const leaveChannel = joinContentChannel(element);
  const followPosition = () => wanted === undefined && report({ position: element.currentTime });
  const handlers = {
    onloadedmetadata() {
      if (wanted) element.currentTime = wanted;
      wanted = undefined;
    },
    ondurationchange: () => report({ duration: element.duration }),
    ontimeupdate: followPosition,
    onwaiting: () => element.paused || report({ state: "loading" }),
    onplaying: () => element.paused || report({ state: "playing" }),
    // The system can pause it too, for example when a headset's button is pressed.
    onpause() {
      followPosition();
      if (element.paused && !element.ended) report({ state: "paused" });
    },
    onended: () => report({ state: "ended", position: element.currentTime }),
    onerror: () => report({ error: errorOf(element) }),
  };
  Object.assign(element, handlers, { src });

  return {
    play() {
      // Gecko 48 returns nothing. Any other refusal is a pause, or comes as an error event.
      Promise.resolve(element.play()).catch((cause: unknown) => {
        if (nameOf(cause) === "NotAllowedError") report({ error: denied("play audio just now", cause) });
      });
    },
    pause: () => element.pause(),
    seek(position) {
      if (wanted === undefined) element.currentTime = position;
      else wanted = position;
    },
    close() {
      for (const name of Object.keys(handlers)) Object.assign(element, { [name]: null });
      leaveChannel();
      element.pause();
      // This ends the download.
      element.removeAttribute("src");
      element.load();
    },
  };
}

export function detectAudio(): AudioService | undefined {
  if (typeof Audio === "undefined") return undefined;
  const changeSystemVolume = findSystemVolume();
  let level = 1;
  let element: HTMLAudioElement | undefined;
  return {
    open(src, position, report) {
      element = Object.assign(new Audio(), { volume: level });
      return openTrack(element, src, position, report);
    },
    changeVolume(step) {
      changeSystemVolume?.(step);
      if (changeSystemVolume) return undefined;
      level = stepVolume(level, step);
      if (element) element.volume = level;
      return level;
    },
  };
}
