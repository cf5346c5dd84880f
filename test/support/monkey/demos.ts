import { expect, onTestFinished } from "vitest";
import { serveSample } from "../../podcasts/applet.js";
import { installCamera } from "../../services/camera-fake.js";
import { mailer } from "./mailer.js";
import { scheduler } from "./scheduler.js";

const podcasts = {
  favourites: /Refresh/,
  goals: { "opened the player": (screen) => screen.querySelector("[aria-label=Position]") },
  setUp: () => ({
    serve: (url) => (url.endsWith("/feed.xml") ? serveSample() : new Response("", { status: 404 })),
  }),
  async checkSaved(disk) {
    for (const key of await disk.keys("@podcasts/feed/"))
      expect((await disk.get(key)).episodes).toHaveLength(6);
  },
};

const camera = {
  setUp() {
    const { tracks } = installCamera();
    // Vitest keeps the fake for good, and the tracks' handlers would keep the applet.
    onTestFinished(() => void tracks.splice(0));
  },
  async checkSaved(disk) {
    const idsUnder = async (prefix) => (await disk.keys(prefix)).map((key) => key.slice(prefix.length));
    expect(await idsUnder("jpeg/")).toEqual(await idsUnder("photo/"));
  },
};

/**
 * What the monkey must know of each folder in demos/.
 * - `thousands` is its share of the million keys. An applet with more screens gets more.
 * - `setUp` fills the storage, and may return a server and files to pick.
 * - `texts` are worth typing, and `favourites` matches the menu items that are worth choosing more often.
 * - `hasOwnMotion` says that it has a MotionProvider, of which a Screen allows only one.
 * - `goals` are screens that the monkey must reach. If a short run misses one, further runs begin with the
 *   keys in `shortcut`.
 * - `checkSaved` reads the stored records after a kill. Configs are checked by the restart itself.
 */
export const DEMOS = {
  breakout: { thousands: 50 },
  camera: { thousands: 70, ...camera },
  cartoon: { thousands: 30 },
  dashboard: { thousands: 70 },
  gallery: { thousands: 180, hasOwnMotion: true },
  "hello-world": { thousands: 20 },
  mailer: { thousands: 180, ...mailer },
  notes: { thousands: 60 },
  podcasts: { thousands: 160, ...podcasts },
  scheduler: { thousands: 180, ...scheduler },
};
