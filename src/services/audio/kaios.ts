import { kaiosNavigator } from "../device/kaios.js";

interface ChannelManager {
  volumeControlChannel: string;
  readonly headphones: boolean;
  addEventListener(type: string, listener: () => void): void;
  removeEventListener(type: string, listener: () => void): void;
}

interface Sound {
  mozAudioChannelManager: ChannelManager;
  audioChannelManager: ChannelManager;
  volumeManager: { requestUp(): void; requestDown(): void };
}

interface DaemonVolume {
  requestVolumeUp(): Promise<unknown>;
  requestVolumeDown(): Promise<unknown>;
}

interface Daemon {
  lib_session: {
    Session: new () => {
      open(kind: string, host: string, token: string, state: object, lazy: boolean): void;
    };
  };
  lib_audiovolume: { AudioVolumeManager: { get(session: unknown): Promise<DaemonVolume> } };
}

const DAEMON_SCRIPTS = ["shared/core", "shared/session", "audiovolumemanager/service"];

/** Puts an element on the channel that plays on in the background, and pauses it when the headphones come out. */
export function joinContentChannel(element: HTMLAudioElement): () => void {
  const system = kaiosNavigator<Sound>();
  const manager = system.b2g?.audioChannelManager ?? system.mozAudioChannelManager;
  if ("mozAudioChannelType" in element) element.mozAudioChannelType = "content";
  if (manager) manager.volumeControlChannel = "content";
  const follow = () => manager?.headphones || element.pause();
  manager?.addEventListener("headphoneschange", follow);
  return () => manager?.removeEventListener("headphoneschange", follow);
}

/** KaiOS 3 and later keep the volume in a daemon, which serves its own client. */
async function connectToDaemon(): Promise<DaemonVolume> {
  for (const name of DAEMON_SCRIPTS)
    await new Promise((onload, onerror) => {
      const src = `http://127.0.0.1/api/v1/${name}.js`;
      document.head.appendChild(Object.assign(document.createElement("script"), { src, onload, onerror }));
    });
  const daemon = globalThis as unknown as Daemon;
  const session = new daemon.lib_session.Session();
  await new Promise((onsessionconnected, onsessiondisconnected) =>
    // On a handset the client replaces this token with one from the system.
    session.open(
      "websocket",
      "localhost",
      "secrettoken",
      { onsessionconnected, onsessiondisconnected },
      true,
    ),
  );
  return daemon.lib_audiovolume.AudioVolumeManager.get(session);
}

/** Returns a function that changes the system's volume, if an app may. Cloud Phone has the same API as KaiOS 2.5. */
export function findSystemVolume(): ((step: 1 | -1) => void) | undefined {
  const { volumeManager, b2g } = kaiosNavigator<Sound>();
  if (volumeManager) return (step) => (step > 0 ? volumeManager.requestUp() : volumeManager.requestDown());
  if (!b2g) return undefined;
  let daemon: Promise<DaemonVolume> | undefined;
  return (step) =>
    void (daemon ??= connectToDaemon())
      .then((volume) => (step > 0 ? volume.requestVolumeUp() : volume.requestVolumeDown()))
      .catch((error: unknown) => {
        // The next press connects afresh.
        daemon = undefined;
        console.warn("The volume could not be changed.", error);
      });
}
