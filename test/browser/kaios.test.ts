import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { SAMPLE_FILES } from "../../demos/sample-podcast/files.js";
import { syntaxThatGecko48Lacks } from "../support/gecko-48-syntax.js";
import { buildForKaios, mounting } from "../support/kaios-build.js";
import { launchChromium } from "./support/chromium.js";
import { missingApis, removeApis } from "./support/gecko-48.js";
import { servePackage } from "./support/kaios-host.js";
import { watchForProblems } from "./support/pages.js";

const MISSING = missingApis();
let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** Opens a package's files on a screen below the status bar, in a Chromium that has only Gecko 48's APIs. */
async function launch(files, hash = "", prepare = () => {}) {
  const host = await servePackage(files);
  const page = await browser.newPage({ viewport: { width: 240, height: 294 } });
  onTestFinished(() => page.close().then(host.close));
  const problems = await watchForProblems(page, host.origin);
  await page.addInitScript(removeApis, MISSING);
  await page.addInitScript(() => (window.close = () => (document.title = "Closed")));
  await page.addInitScript(prepare);
  await page.goto(`${host.origin}/index.html${hash}`);

  // Playwright's own way into a page needs what has been removed.
  const session = await page.context().newCDPSession(page);
  async function evaluate(expression) {
    const reply = await session.send("Runtime.evaluate", {
      expression,
      returnByValue: true,
      awaitPromise: true,
    });
    if (reply.exceptionDetails) throw new Error(reply.exceptionDetails.exception.description);
    return reply.result.value;
  }
  const painted = () => evaluate("new Promise(requestAnimationFrame)");
  async function press(...keys) {
    for (const key of keys) {
      if (!key.startsWith("Soft")) await page.keyboard.press(key);
      else
        for (const type of ["keydown", "keyup"])
          await evaluate(`document.activeElement.dispatchEvent(
            new KeyboardEvent("${type}", { key: "${key}", bubbles: true, cancelable: true }))`);
      await painted();
    }
  }
  const focused = () =>
    evaluate("document.activeElement.getAttribute('aria-label') || document.activeElement.textContent");
  const picture = () => painted().then(() => evaluate("document.querySelector('canvas').toDataURL()"));
  const shoot = (name) => page.screenshot({ path: `test-output/kaios-${name}.png` });
  return { page, origin: host.origin, problems, evaluate, press, focused, picture, shoot };
}

function usePackage(name, file) {
  const built = {};
  beforeAll(
    async () =>
      void Object.assign(built, await buildForKaios({ "main.tsx": mounting(name, file) }, { name })),
    300_000,
  );
  test("has no syntax that Gecko 48 lacks", () => {
    const scripts = Object.keys(built.files).filter((each) => each.endsWith(".js"));
    expect(scripts).toHaveLength(3);
    expect(scripts.flatMap((script) => syntaxThatGecko48Lacks(String(built.files[script])))).toEqual([]);
  });
  return built;
}

describe("Notes", () => {
  const notes = usePackage("Notes", "demos/notes/notes.tsx");

  test("packs to under 100 kB", () => {
    console.log(`Notes for KaiOS: ${notes.zip.length} bytes`);
    expect(notes.zip.length).toBeLessThan(100_000);
  });

  test("adds a note, opens it, and closes the app from its list", async () => {
    const { page, problems, press, focused, evaluate, shoot } = await launch(notes.files);
    expect(
      await evaluate("(({ width, height }) => [width, height])(document.querySelector('canvas'))"),
    ).toEqual([240, 294]);
    await press("SoftLeft", "ArrowDown", "ArrowDown");
    expect(await focused()).toBe("Note 3");
    await press("Enter");
    expect(await page.getByRole("alertdialog").textContent()).toContain("Note 3");
    await shoot("notes");
    await press("Backspace");
    expect([await focused(), await evaluate("document.title")]).toEqual(["Note 3", "App"]);
    await press("Backspace");
    expect(await evaluate("document.title")).toBe("Closed");
    expect(problems).toEqual([]);
  });

  test("follows the system's large text where it may read that", async () => {
    const { evaluate, picture } = await launch(notes.files);
    const setLargeText = (on) =>
      evaluate(`navigator.largeTextEnabled = ${on}; dispatchEvent(new Event("largetextenabledchanged"))`);
    const usual = await picture();
    await setLargeText(true);
    expect(await picture()).not.toBe(usual);
    await setLargeText(false);
    expect(await picture()).toBe(usual);
  });

  test("runs where newer APIs are really gone, and the policy holds", async () => {
    const page = `${notes.files["index.html"]}<script>document.title = "Inline"</script>`;
    const bare = await launch({ ...notes.files, "index.html": page, "assets/polyfills.js": "" });
    expect(await bare.evaluate("document.title")).toBe("App");
    const kept = await bare.evaluate(`[
      window.globalThis, window.queueMicrotask, window.AbortController, window.OffscreenCanvas, Intl.Segmenter,
      Intl.PluralRules, [].flat, [].values, "".replaceAll, [].keys().map, Promise.prototype.finally, document.body.append,
      CanvasRenderingContext2D.prototype.roundRect, Blob.prototype.arrayBuffer, Object.fromEntries,
    ].filter(Boolean).map(String)`);
    expect(kept).toEqual([]);
  });
});

describe("Gallery", () => {
  const gallery = usePackage("Gallery", "demos/gallery/gallery.tsx");

  test.each([
    ["English", 0],
    ["Arabic", 3],
  ])(
    "opens, works and leaves every page in %s",
    async (_, language) => {
      const { page, problems, press, picture } = await launch(gallery.files);
      // Options is the right softkey here, and back the left one.
      await press("SoftRight", "2", ...Array(language).fill("ArrowDown"), "Enter");
      const home = page.getByRole("menu", { name: language ? "المعرض" : "Gallery" });
      const count = await home.getByRole("menuitem").count();
      expect(count).toBeGreaterThan(15);
      const pictures = new Set();
      for (let index = 0; index < count; index++) {
        await press("Enter");
        expect(await home.count()).toBe(0);
        pictures.add(await picture());
        await press("ArrowDown", "5", "ArrowRight", "Enter");
        for (let tries = 0; tries < 4 && (await home.count()) === 0; tries++) {
          await press(tries % 2 ? "Backspace" : "SoftLeft");
          // A changed form asks first, and opens on the answer that keeps it.
          if (await page.getByRole("button", { name: /^(Discard|تجاهل)$/ }).count())
            await press(language ? "ArrowRight" : "ArrowLeft", "Enter");
        }
        expect(await home.count()).toBe(1);
        await press("ArrowDown");
      }
      expect(pictures.size).toBe(count);
      expect(problems).toEqual([]);
    },
    240_000,
  );

  test("takes text from the IME, and Backspace deletes it before it goes back", async () => {
    const { page, problems, press, evaluate, focused, shoot } = await launch(gallery.files);
    await press("ArrowDown", "Enter");
    const text = () => evaluate("document.activeElement.value");
    const before = await text();
    const ime = await page.context().newCDPSession(page);
    for (const letter of "abé")
      await ime.send("Input.imeSetComposition", { text: letter, selectionStart: 1, selectionEnd: 1 });
    await ime.send("Input.insertText", { text: "é" });
    expect(await text()).toBe(`${before}é`);
    await shoot("text");
    await press(...Array(before.length + 1).fill("Backspace"));
    expect(await text()).toBe("");
    // A Backspace that follows a deleting one at once stays in the field.
    await page.waitForTimeout(900);
    await press("Backspace");
    expect(await focused()).toBe("Text fields");
    expect(problems).toEqual([]);
  });
});

describe("Podcasts", () => {
  const podcasts = usePackage("Podcasts", "demos/podcasts/podcasts.tsx");

  test("asks for what its services need", () => {
    console.log(`Podcasts for KaiOS: ${podcasts.zip.length} bytes`);
    const { type, permissions } = JSON.parse(podcasts.files["manifest.webapp"]);
    expect([type, Object.keys(permissions)]).toEqual([
      "privileged",
      ["systemXHR", "audio-channel-content", "volumemanager"],
    ]);
  });

  test("subscribes by the system's request, and plays", async () => {
    const sample = Array.from(SAMPLE_FILES, ([name, make]) => [name, make()]);
    const { page, origin, problems, press, evaluate, shoot } = await launch(
      { ...podcasts.files, ...Object.fromEntries(sample) },
      "",
      () => {
        XMLHttpRequest.prototype.mozSystem = true;
        delete window.fetch;
      },
    );
    const shows = (text) => expect.poll(() => evaluate("document.body.textContent")).toContain(text);
    await shows("No podcasts yet");
    await press("Enter");
    await page.keyboard.insertText(`${origin}/feed.xml`);
    await press("SoftRight");
    await shows("Morning bells");
    await press("Enter");
    await shows("pentatonic scale");
    await press("SoftRight");
    const position = () => evaluate("+document.querySelector('[role=slider]').getAttribute('aria-valuenow')");
    await expect.poll(position).toBeGreaterThan(0.9);
    await shoot("podcasts");
    expect(problems).toEqual([]);
  });
});

test("a project's own code gets the polyfills that it needs", async () => {
  const main = `const prices = new Map([["tea", 2], ["rice", 5]]);
    const link = new URL("https://example.com/?b=1&a=2");
    link.searchParams.sort();
    const tags = [];
    document.querySelectorAll("title").forEach((element) => tags.push(element.localName));
    const found = [
      prices.values().map((price) => price * 2).toArray(),
      [...["a"].values()],
      Object.groupBy([1, 2, 3], (each) => each % 2)[1],
      [...new Set([1]).union(new Set([2]))],
      new Uint8Array([1, 2]).at(-1),
      "2024-05".replace(/(?<year>\\d+)-(?<month>\\d+)/, "$<month>/$<year>"),
      "a-b".replaceAll(/-/g, "+"),
      Symbol("own").description,
      link.search,
      tags,
    ];
    Promise.allSettled([]).finally(() => (document.title = JSON.stringify(found)));`;
  const { files } = await buildForKaios({ "main.tsx": main }, { name: "Newer" });
  const { evaluate, problems } = await launch(files);
  expect(problems).toEqual([]);
  expect(JSON.parse(await evaluate("document.title"))).toEqual([
    [4, 10],
    ["a"],
    [1, 3],
    [1, 2],
    2,
    "05/2024",
    "a+b",
    "own",
    "?a=2&b=1",
    ["title"],
  ]);
});

describe("an applet that saves and fails", () => {
  const faults = usePackage("Faults", "test/browser/fixtures/kaios-faults.tsx");

  test("finds what it saved at its next start", async () => {
    const { page, problems, press, evaluate } = await launch(faults.files);
    await press("ArrowDown", "ArrowDown", "ArrowDown", "Enter");
    await expect.poll(() => evaluate("document.title")).toBe("Saved");
    await page.reload();
    await expect.poll(() => page.getByRole("status").textContent()).toBe("1");
    expect(problems).toEqual([]);
  });

  test("shows each error until OK is pressed, which the applet does not get", async () => {
    const { page, press, focused, shoot } = await launch(faults.files);
    for (const source of ["Handler", "Timer", "Promise"]) {
      await press("Enter");
      expect(await page.getByRole("alert").textContent()).toContain(`A ${source.toLowerCase()} failed`);
      await shoot(`error-${source.toLowerCase()}`);
      await press("ArrowDown", "Enter");
      expect([await page.getByRole("alert").count(), await focused()]).toEqual([0, source]);
      await press("ArrowDown");
    }
  });

  test("shows an error at the start, as text", async () => {
    const { page } = await launch(faults.files, "#start");
    expect(await page.getByRole("alert").textContent()).toContain("It could not <b>start</b>");
  });
});
