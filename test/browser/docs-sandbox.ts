import { expect, test } from "vitest";
import { encodeCode } from "../../docs/site/playground/share.js";
import { frameOf } from "./docs-playground.js";

export function testSandbox(site) {
  async function openShared(code) {
    const page = await site.open("contents.html");
    await page.evaluate(() => {
      localStorage.setItem("kept", "by the site");
      document.cookie = "kept=by the site";
    });
    await page.goto(`${site.base}playground.html#code=${await encodeCode(code)}`);
    return page;
  }

  const reached = () => site.requests.filter((path) => path.includes("from-the-frame"));

  test("reaches neither the site's storage nor its server, and has a storage in memory", async () => {
    const page = await openShared(`
      import { createResource } from "solid-js";
      import { Label, useStorage } from "solid-responder";

      const url = "${site.base}from-the-frame";
      const loaded = (tag, props) => new Promise((onload, onerror) =>
        document.head.append(Object.assign(document.createElement(tag), props, { onload, onerror })));
      const attempts = {
        localStorage: () => localStorage.getItem("kept"),
        cookie: () => document.cookie,
        indexedDB: () => indexedDB.open("kept"),
        parent: () => parent.localStorage.getItem("kept"),
        fetch: () => fetch(url, { mode: "no-cors" }),
        image: () => loaded("img", { src: url }),
        script: () => loaded("script", { src: url }),
        style: () => loaded("link", { rel: "stylesheet", href: url }),
        window: () => open(url).closed,
        peer: () => RTCPeerConnection.name,
      };

      export default function Applet() {
        const storage = useStorage();
        const [outcome] = createResource(async () => {
          const worked = [];
          for (const [name, attempt] of Object.entries(attempts)) {
            try { await attempt(); worked.push(name); } catch {}
          }
          navigator.sendBeacon(url);
          await storage.write({ set: { note: "in memory" } });
          return "Worked: [" + worked + "]. Stored: " + (await storage.get("note"));
        });
        return <Label role="status">{outcome()}</Label>;
      }`);
    await expect
      .poll(() => frameOf(page).getByRole("status").first().textContent(), { timeout: 30_000 })
      .toBe("Worked: []. Stored: in memory");
    expect(await page.evaluate(() => localStorage.getItem("kept"))).toBe("by the site");
    expect(reached()).toEqual([]);
    expect(page.problems.splice(0).join()).toContain("Content Security Policy");

    // The same request from the page does arrive, so the server would have noticed.
    await page.evaluate((url) => fetch(url), `${site.base}search.json?from-the-frame`);
    expect(reached()).toHaveLength(1);
    site.requests.length = 0;
  });

  test("cannot send its own frame to the server", async () => {
    const page = await openShared(
      `location.href = "${site.base}from-the-frame"; export default () => "Going";`,
    );
    await expect.poll(() => page.problems.join(), { timeout: 30_000 }).toContain("frame-src 'none'");
    expect(reached()).toEqual([]);
    page.problems.length = 0;
  });
}
