import { cpus } from "node:os";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { enter } from "./support/contestant.js";
import { bundle } from "./support/site.js";

const TRANSITIONS = ["slidePages", "coverPages", "fadePages", "zoomPages"];
const TRIPS = 8;

/** Runs in the page. Notes the main thread's time for each frame in which the screen's canvas is drawn on. */
function timeFrames() {
  const screen = document.querySelector("canvas").getContext("2d");
  const { drawImage } = screen;
  let hasDrawn = false;
  screen.drawImage = (...given) => ((hasDrawn = true), drawImage.apply(screen, given));
  window.frameTimes = [];
  // Asked for first, so that it runs before the toolkit's own callback.
  requestAnimationFrame(function onFrame() {
    requestAnimationFrame(onFrame);
    const start = performance.now();
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      if (hasDrawn) window.frameTimes.push(performance.now() - start);
      hasDrawn = false;
    };
    port2.postMessage(0);
  });
}

const quantile = (numbers, share) =>
  +numbers.toSorted((a, b) => a - b)[Math.floor((numbers.length - 1) * share)].toFixed(1);

test("a frame of a page transition takes under 16 ms with the CPU slowed six times", async () => {
  const script = await bundle("applets/transitions.tsx");
  const table = {};
  for (const name of TRANSITIONS) {
    const applet = await enter(script, `?${name}`);
    try {
      await applet.start();
      await applet.evaluate(timeFrames);
      await applet.slowDown(6);
      const [firsts, others] = [[], []];
      for (let step = 0; step < 2 * TRIPS; step++) {
        await applet.page.keyboard.press(step % 2 ? "Backspace" : "Enter");
        await setTimeout(600);
        const [first, ...rest] = await applet.evaluate("frameTimes.splice(0)");
        expect(rest.length).toBeGreaterThan(0);
        firsts.push(first);
        others.push(...rest);
      }
      table[name] = {
        "median (ms)": quantile(others, 0.5),
        "95th percentile": quantile(others, 0.95),
        "first frame": quantile(firsts, 0.5),
        "frames each": Math.round(others.length / firsts.length + 1),
      };
    } finally {
      await applet.close();
    }
  }
  console.log(cpus()[0].model);
  console.table(table);
  expect(TRANSITIONS.filter((name) => table[name]["median (ms)"] >= 16)).toEqual([]);
}, 300_000);
