import { createSignal } from "solid-js";
import { clamp } from "../../engine/geometry/rect.js";

export interface Adjustments {
  /** From -1 to 1. */
  readonly brightness: number;
  /** A factor, 1 or more. */
  readonly zoom: number;
}

const NEUTRAL: Adjustments = { brightness: 0, zoom: 1 };
export const MOST_SOFTWARE_ZOOM = 4;

interface Range {
  readonly min: number;
  readonly max: number;
  readonly step?: number;
}

function rangeOf(track: MediaStreamTrack, name: string): Range | undefined {
  const offered = (track as Partial<MediaStreamTrack>).getCapabilities?.call(track) ?? {};
  const range = (offered as Record<string, Range | undefined>)[name];
  return range && range.max > range.min ? range : undefined;
}

const snapped = (value: number, { min, max, step }: Range) =>
  clamp(step ? min + Math.round((value - min) / step) * step : value, min, max);

/** Sets the camera's own zoom and brightness where it has them, and says what software must still do. */
export function createDeviceControls(track: MediaStreamTrack) {
  const zoom = rangeOf(track, "zoom");
  // Webcams offer `brightness`, and phones offer `exposureCompensation`.
  const brightnessName = rangeOf(track, "brightness") ? "brightness" : "exposureCompensation";
  const brightness = rangeOf(track, brightnessName);
  // Phones give zoom as a factor. Webcams count from 100, or in steps from 0.
  const zoomUnit = Math.max(1, zoom?.min ?? 1);
  const zoomOffset = zoom?.min === 0 ? 1 : 0;
  /** The camera's last settings, once it has refused a change. */
  const [stuckAt, setStuckAt] = createSignal<Adjustments>();
  let applied = NEUTRAL;
  let next: Adjustments | undefined;
  let working = false;

  function constraintsFor(wanted: Adjustments): MediaTrackConstraints {
    const advanced: Record<string, number>[] = [];
    if (zoom) advanced.push({ zoom: snapped(wanted.zoom * zoomUnit - zoomOffset, zoom) });
    if (brightness) {
      const value = brightness.min + ((wanted.brightness + 1) / 2) * (brightness.max - brightness.min);
      advanced.push({ [brightnessName]: snapped(value, brightness) });
    }
    return { advanced };
  }

  /** Sends one change at a time and skips to the latest, because a held key is faster than a lens. */
  async function work(): Promise<void> {
    working = true;
    try {
      while (next) {
        const wanted = next;
        next = undefined;
        await track.applyConstraints(constraintsFor(wanted));
        applied = wanted;
      }
    } catch {
      setStuckAt(applied);
    }
    working = false;
  }

  return {
    maxZoom: zoom ? Math.max(1, (zoom.max + zoomOffset) / zoomUnit) : MOST_SOFTWARE_ZOOM,
    apply(wanted: Adjustments): void {
      next = wanted;
      if ((zoom ?? brightness) && !working && !stuckAt()) void work();
    },
    leftForSoftware(wanted: Adjustments): Adjustments {
      const done = stuckAt() ?? wanted;
      return {
        zoom: Math.max(1, wanted.zoom / (zoom ? done.zoom : 1)),
        brightness: clamp(wanted.brightness - (brightness ? done.brightness : 0), -1, 1),
      };
    },
  };
}
