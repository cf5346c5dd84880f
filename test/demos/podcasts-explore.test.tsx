import { explore } from "solid-responder/testing";
import { expect, test } from "vitest";
import { Podcasts } from "../../demos/podcasts/podcasts.js";
import { SAMPLE, serveSample } from "../podcasts/applet.js";

test.each([{ platform: "kaios" }, { platform: "cloud-phone", width: 128, height: 160 }])(
  "every page of Podcasts can be reached and left, with %j",
  { timeout: 300_000 },
  async (handset) => {
    const { problems, states } = await explore(() => <Podcasts sample={SAMPLE} />, {
      ...handset,
      device: { fetch: serveSample },
      keys: ["up", "down", "left", "right", "select", "soft-left", "soft-right"],
      maxStates: 150,
    });
    expect(problems).toEqual([]);
    expect(states.map(({ focus }) => focus)).toContain('Slider "Position"');
  },
);
