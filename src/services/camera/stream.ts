export type CameraFailure = "missing" | "denied" | "busy" | "insecure" | "ended" | "failed";

/** The failure for each name of an error, including the names that old engines use. */
const FAILURES: Readonly<Record<string, CameraFailure | undefined>> = {
  NotFoundError: "missing",
  DevicesNotFoundError: "missing",
  OverconstrainedError: "missing",
  NotAllowedError: "denied",
  PermissionDeniedError: "denied",
  SecurityError: "denied",
  NotReadableError: "busy",
  SourceUnavailableError: "busy",
  TrackStartError: "busy",
  AbortError: "busy",
};

interface StreamListener {
  /** There is a picture. It is called again when the picture's size changes. */
  onPicture(video: HTMLVideoElement, track: MediaStreamTrack): void;
  /** The camera has been released. */
  onFailure(failure: CameraFailure): void;
}

/** Opens a camera. Returns the function that releases it, after which the listener is never called. */
export function openCamera(wanted: MediaTrackConstraints, listener: StreamListener): () => void {
  let released = false;
  let cleanUp: (() => void) | undefined;

  function release(): void {
    released = true;
    cleanUp?.();
    cleanUp = undefined;
  }

  function fail(failure: CameraFailure): void {
    if (released) return;
    release();
    listener.onFailure(failure);
  }

  function play(stream: MediaStream): void {
    const stopTracks = () => stream.getTracks().forEach((each) => each.stop());
    // The user may answer the prompt long after the applet has lost interest.
    if (released) return stopTracks();
    cleanUp = stopTracks;
    const [track] = stream.getVideoTracks();
    if (!track) return fail("missing");
    if (track.readyState === "ended") return fail("ended");

    const video = document.createElement("video");
    cleanUp = () => {
      stopTracks();
      video.srcObject = null;
    };
    video.onloadeddata = video.onresize = () => {
      // Before it has data, old Gecko throws when it is drawn.
      if (!released && video.readyState >= 2 && video.videoWidth > 0) listener.onPicture(video, track);
    };
    video.onerror = () => fail("failed");
    // eslint-disable-next-line local/gecko-48 -- there the last frame stays, until the applet resumes
    track.onended = () => fail("ended");
    video.muted = video.playsInline = true;
    video.srcObject = stream;
    // Old Gecko's play() returns nothing.
    Promise.resolve(video.play()).catch(() => fail("failed"));
  }

  const page: Partial<Window> = typeof window === "undefined" ? {} : window;
  const devices = page.navigator?.mediaDevices as Partial<MediaDevices> | undefined;
  const ask = devices?.getUserMedia?.bind(devices);
  if (ask) {
    const failureOf = (error: unknown) => FAILURES[(error as Error | undefined)?.name ?? ""] ?? "failed";
    // Chromium hides a webcam's zoom unless it is asked for, and that needs a permission of its own.
    const asksForZoom = "zoom" in (devices?.getSupportedConstraints?.() ?? { zoom: true });
    const withZoom = { ...wanted, zoom: true };
    ask({ audio: false, video: asksForZoom ? withZoom : wanted })
      .catch((error: unknown) => {
        if (!asksForZoom || released || failureOf(error) !== "denied") throw error;
        return ask({ audio: false, video: wanted });
      })
      .then(play)
      .catch((error: unknown) => fail(failureOf(error)));
  } else {
    fail(page.isSecureContext === false ? "insecure" : "missing");
  }
  return release;
}
