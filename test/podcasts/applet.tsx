import { renderApplet } from "solid-responder/testing";
import { Podcasts } from "../../demos/podcasts/podcasts.js";
import { SAMPLE_FILES } from "../../demos/sample-podcast/files.js";

export const SAMPLE = "https://pod.test/feed.xml";

export const serveSample = () => new Response(SAMPLE_FILES.get("feed.xml")());

/** Podcasts with the sample on its server. Its `press` waits for what each key causes. */
export async function startPodcasts({ fetch = serveSample, sample = SAMPLE, ...options } = {}) {
  const applet = renderApplet(() => <Podcasts sample={sample} />, {
    device: { fetch, audioDuration: 45 },
    ...options,
  });
  await applet.settle();
  async function press(...keys) {
    for (const key of keys) {
      applet.press(key);
      await applet.settle();
    }
  }
  return {
    ...applet,
    press,
    rows: () => applet.queryAllByRole("option").map((row) => row.textContent),
    async kill() {
      await applet.settle();
      applet.restart();
      await applet.settle();
    },
  };
}
