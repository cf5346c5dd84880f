import { loadImage } from "@napi-rs/canvas";
import { runInNewContext } from "node:vm";
import { createLogger } from "vite";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { drawDefaultIcon } from "../../src/tooling/kaios/default-icon.js";
import { lower } from "../../src/tooling/kaios/lower.js";
import { rewritePage } from "../../src/tooling/kaios/page.js";
import { checkPeers } from "../../src/tooling/kaios/peers.js";
import { syntaxThatGecko48Lacks } from "../support/gecko-48-syntax.js";
import { buildForKaios, PAGE } from "../support/kaios-build.js";

const icon = (size) => drawDefaultIcon(size, "#aa0000");
const json = (bytes) => JSON.parse(String(bytes));

describe("a package", () => {
  let files;
  beforeAll(async () => {
    ({ files } = await buildForKaios(
      {
        "package.json": `{ "name": "@shop/tide-table", "version": "2.1.0", "author": "Harbour Ltd <a@b.example>" }`,
        "main.tsx": `import "./a.css"; import wave from "./wave.png"; import("./late").then((late) => late.show(wave));`,
        "late.ts": "export async function show(url) { document.title = [url].at(-1) ?? '…'; }",
        "a.css": "body { inset: 0 }",
        "wave.png": icon(8),
        "public/data/tides.txt": "High at noon",
      },
      {
        name: 'Tide "tables" <2>',
        permissions: { geolocation: {} },
        locales: { "hi-IN": { name: "ज्वार", description: undefined } },
        extra: { categories: ["utilities"] },
      },
    ));
  }, 120_000);

  test("has a manifest for KaiOS 2.5, filled in from package.json", () => {
    const listing = { name: 'Tide "tables" <2>', description: 'Tide "tables" <2>' };
    expect(json(files["manifest.webapp"])).toEqual({
      ...listing,
      version: "2.1.0",
      launch_path: "/index.html",
      icons: { 56: "/icons/icon-56.png", 112: "/icons/icon-112.png" },
      developer: { name: "Harbour Ltd" },
      type: "web",
      theme_color: "#1f5fe0",
      default_locale: "en-US",
      locales: { "en-US": listing, "hi-IN": { ...listing, name: "ज्वार" } },
      permissions: { geolocation: {} },
      categories: ["utilities"],
      fullscreen: false,
      cursor: false,
    });
  });

  test("has a manifest in each language for later versions", () => {
    expect(json(files["manifest.webmanifest"])).toMatchObject({
      id: "shoptidetable",
      short_name: 'Tide "tables',
      start_url: "/index.html",
      b2g_features: { version: "2.1.0", cursor: false, categories: ["utilities"] },
    });
    expect(json(files["manifest.hi-IN.webmanifest"])).toMatchObject({ lang: "hi-IN", name: "ज्वार" });
  });

  test("has icons that decode, at the sizes that it states", async () => {
    const { icons } = json(files["manifest.webmanifest"]);
    const pictures = await Promise.all(icons.map(({ src }) => loadImage(files[src.slice(1)])));
    expect(pictures.map(({ width, height }) => `${width}x${height}`)).toEqual(["56x56", "112x112"]);
    expect(icons.map(({ sizes }) => sizes)).toEqual(["56x56", "112x112"]);
  });

  test("holds all that its page and its script ask for, and the public files", () => {
    const page = String(files["index.html"]);
    const asked = Array.from(page.matchAll(/(?:src|href)="\/(.*?)"/g), (match) => match[1]);
    const wave = Object.keys(files).find((name) => name.includes("wave"));
    expect(asked.map((name) => name in files && name.replace(/-.*\./, "."))).toEqual([
      "assets/errors.js",
      "assets/polyfills.js",
      "assets/index.js",
      "assets/style.css",
    ]);
    expect(page).not.toMatch(/module|crossorigin/);
    expect(String(files[asked[2]])).toContain(`/${wave}`);
    expect(String(files[asked[3]])).not.toContain("inset");
    expect(String(files["data/tides.txt"])).toBe("High at noon");
  });
});

test("an author's own icons go in as they are", async () => {
  const icons = { 56: "56.png", 84: "84.png", 112: "112.png" };
  const sources = { "main.tsx": "alert(1)", "56.png": icon(56), "84.png": icon(84), "112.png": icon(112) };
  const { files } = await buildForKaios(sources, { name: "Tides", icons });
  expect(files["icons/icon-84.png"]).toEqual(icon(84));
});

test("an address made from import.meta.url leads into the package, with no warning", async () => {
  const main = `found(new URL("./wave.png", import.meta.url).href, import.meta.env.PROD); import("./late");`;
  const warnings = [];
  const customLogger = { ...createLogger("silent"), warn: (text) => warnings.push(text) };
  const { files } = await buildForKaios(
    { "main.tsx": main, "late.ts": "export const late = 1;", "wave.png": icon(8) },
    { name: "Tides" },
    { customLogger, logLevel: "warn" },
  );
  const named = (start) => Object.keys(files).find((name) => name.startsWith(`assets/${start}`));
  const found = vi.fn();
  const document = { currentScript: { src: `http://tides.localhost/${named("index")}` } };
  runInNewContext(String(files[named("index")]), { URL, document, found });
  expect(found.mock.calls).toEqual([[`http://tides.localhost/${named("wave")}`, true]]);
  expect(warnings).toEqual([]);
});

describe("a mistake fails the build", () => {
  const sources = { "main.tsx": "alert(1)", "56.png": icon(56), "a.gif": "GIF89a".repeat(9) };

  test.each([
    [{ name: undefined }, "no `name`"],
    [{ name: "A name of 21 letters." }, /`name`.* 21 characters.* 20 at most/],
    [{ name: " " }, "`name`"],
    [{ shortName: "Thirteen long" }, "`shortName`"],
    [{ version: "1.0-beta" }, "`version`"],
    [{ version: 1 }, "`version`"],
    [{ id: "My App" }, "`id`"],
    [{ developer: "Harbour" }, "`developer`"],
    [{ developer: {} }, "no `developer.name`"],
    [{ developer: { name: "Harbour", url: "harbour" } }, "`developer.url`"],
    [{ type: "certified" }, "`type`"],
    [{ themeColor: "blue" }, "`themeColor`"],
    [{ lang: "en_US" }, "`lang`"],
    [{ locales: { "../x": {} } }, "`locales`"],
    [{ locales: { fr: { subtitle: "x".repeat(41) } } }, "`locales.fr.subtitle`"],
    [{ locales: { "en-US": { name: "Other" } } }, /`locales`.*own `lang`/],
    [{ permissions: ["camera"] }, "`permissions`"],
    [{ permissions: { contacts: { access: "all" } } }, "`permissions.contacts.access`"],
    [{ fullscreen: "true" }, "`fullscreen`"],
    [{ short_name: "Tides" }, /`short_name`.*no such field.*shortName/],
    [{ icons: { 56: "56.png" } }, "no `icons.112`"],
    [{ icons: { 56: "56.png", 112: "56.png" } }, /`icons.112`.*56×56, not 112×112/],
    [{ icons: { 56: "a.gif", 112: "a.gif" } }, /`icons.56`.*no PNG/],
    [{ icons: { 56: "lost.png", 112: "lost.png" } }, /`icons.56`.*cannot be read/],
  ])("and names the field, for %j", async (options, message) => {
    await expect(buildForKaios(sources, { name: "Tides", ...options })).rejects.toThrow(message);
  });

  test("and says where a wrong version came from", async () => {
    const building = buildForKaios(
      { ...sources, "package.json": '{ "version": "1.0.0-rc.1" }' },
      { name: "Tides" },
    );
    await expect(building).rejects.toThrow("version (from package.json)");
  });

  test.each([
    ["<script>go()</script>", "an inline script"],
    ['<p onClick="go()">', "onclick"],
    ['<script src="https://example.com/a.js"></script>', "another site"],
  ])("when the page has %s", (html, message) => {
    expect(() => rewritePage(PAGE + html, ["a.js"])).toThrow(message);
  });

  test.each([
    ["/(?<!a)b/.test(x)", "a lookbehind"],
    ["x = 10n", "a BigInt"],
  ])("when the script has %s", async (code, message) => {
    await expect(lower(code)).rejects.toThrow(message);
  });

  test("when the script awaits at its top level", async () => {
    await expect(buildForKaios({ "main.tsx": "await fetch('a')" }, { name: "Tides" })).rejects.toThrow(
      /await/i,
    );
  });

  test("under an older Vite", () => {
    expect(() => checkPeers("7.1.0")).toThrow("npm install --save-dev vite@8");
  });
});

describe("lowering", () => {
  const MODERN = [
    "for (const each of [1]) done(each);",
    "(async () => done(await 1))();",
    "(async () => done(Math.max(...new Set([0]), await 1)))();",
    "(async () => done([...(await [1])][0]))();",
    "(async () => done(new Array(...[await 1]).length))();",
    "(async () => done(+`${await 1}` * String.raw`${await 1}`))();",
    "(async () => done({ [await 'a']: 1, b() {} }.a))();",
    "(async () => { const { a = await 1 } = {}; done(a); })();",
    "(async () => { for await (const each of (async function* () { yield 1; })()) done(each); })();",
    "new (class extends (class { a() { return 1; } }) { async b() { done(super.a(await 0)); } })().b();",
    "(async () => { class A { a() { return 1; } } await 0; done(new A().a()); })();",
    "done({ ...{ a: 1 } }?.a ?? 0);",
    "class A { #a = 1; get a() { return this.#a; } } done(new A().a);",
    "done(/(?<one>\\p{L})[(?<=]/su.exec('é=').groups.one.length);",
  ];

  test.each(MODERN)(
    "keeps the meaning of %s, which the parser's check refuses until then",
    async (source) => {
      expect(syntaxThatGecko48Lacks(source)).toHaveLength(1);
      const { code } = await lower(source);
      expect(syntaxThatGecko48Lacks(code)).toEqual([]);
      expect(await new Promise((done) => runInNewContext(code, { done }))).toBe(1);
    },
  );

  test("asks for the methods of a collection that are used, and no others", async () => {
    const { polyfills } = await lower("new Set(a).isSubsetOf(b)");
    expect(polyfills.filter((name) => name.includes("es.set."))).toEqual([
      "core-js/modules/es.set.js",
      "core-js/modules/es.set.is-subset-of.v2.js",
    ]);
  });
});
