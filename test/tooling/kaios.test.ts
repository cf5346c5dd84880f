import { loadImage } from "@napi-rs/canvas";
import { runInNewContext } from "node:vm";
import { createLogger } from "vite";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { drawDefaultIcon } from "../../src/tooling/kaios/default-icon.js";
import { lower } from "../../src/tooling/kaios/lower.js";
import { rewritePage } from "../../src/tooling/kaios/page.js";
import { checkPeers } from "../../src/tooling/kaios/peers.js";
import { neededPolyfills } from "../../src/tooling/kaios/polyfills.js";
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

  test.each([
    "function* g() { try { yield 0; } finally { done(1); } } for (const each of g()) break;",
    "const closing = { next: () => ({}), return: () => (done(1), {}) }; for (const each of { [Symbol.iterator]: () => closing }) break;",
  ])("closes an iterator that a loop leaves early, in %s", async (source) => {
    const done = vi.fn();
    runInNewContext((await lower(source)).code, { done });
    expect(done.mock.calls).toEqual([[1]]);
  });

  test("leaves the closing out of a script that has no iterator to close", async () => {
    expect((await lower("for (const each of new Set(a)) break;")).code).not.toContain("finally");
  });
});

describe("polyfills", () => {
  async function polyfillsFor(project, toolkit = "") {
    const { code, polyfills } = await lower(`${toolkit};${project}`);
    return neededPolyfills(polyfills, { all: code, project }).filter(
      (name) => name !== "es.object.to-string",
    );
  }

  test.each([
    "Array.from(new Set(a)).map(f).filter(f).sort().slice(1).includes(b)",
    "new Map(a).get(new WeakMap(), Number(b), parseInt(c.trim()), Object.values(d))",
    "JSON.parse(JSON.stringify(a)).replace(/a/g, 'b').split(/,/)",
    "throw new Error('Lost')",
  ])("are none for %s, which Gecko 48 runs as it is", async (code) => {
    expect(await polyfillsFor(code)).toEqual([]);
  });

  test.each([
    ["a.at(-1)", "es.array.at"],
    ["[1].values()", "es.array.iterator"],
    ["a.keys().map(f)", "es.iterator.map"],
    ["function* g() { yield 1; } g().toArray()", "es.iterator.to-array"],
    ["document.querySelectorAll('a').forEach(f)", "web.dom-collections.for-each"],
    ["new Uint8Array(new Set(a))", "es.typed-array.uint8-array"],
    ["new Uint8Array(1).at(-1)", "es.typed-array.at"],
    ["/(?<a>.)/.exec(b).groups.a", "es.regexp.exec"],
    ["new RegExp(a, 's')", "es.regexp.constructor"],
    ["a.replaceAll(/b/g, 'c')", "es.string.replace"],
    ["new Error('Lost', { cause })", "es.error.cause"],
    ["Symbol('a').description", "es.symbol.description"],
    ["new URLSearchParams({ a: 1 })", "web.url-search-params"],
    ["new URL(a).pathname", "web.url"],
  ])("for %s include %s", async (code, name) => {
    expect(await polyfillsFor(code)).toContain(name);
  });

  test("include the methods of a collection that are used, and no others", async () => {
    expect(await polyfillsFor("new Set(a).isSubsetOf(b)")).toEqual(["es.set.is-subset-of.v2"]);
  });

  test("include what the toolkit calls, but not what only shares a name with its methods", async () => {
    const toolkit = "new Set(a.keys()).union(b.flat().map(f), new Uint8Array(1), new URL(c).href)";
    expect(await polyfillsFor("", toolkit)).toEqual(["es.array.flat"]);
  });
});
