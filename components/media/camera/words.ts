export const CAMERA_WORDS = {
  cameraPreview: "Camera preview",
  cameraStarting: "Starting the camera…",
  cameraPaused: "The camera is paused.",
  cameraMissing: "No camera was found.",
  cameraDenied: "The camera is blocked. Allow it in the settings.",
  cameraBusy: "Another app is using the camera.",
  cameraInsecure: "The camera needs a secure (https) page.",
  cameraEnded: "The camera was disconnected.",
  cameraFailed: "The camera could not start.",
};
