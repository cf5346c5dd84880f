import { describe, expect, test } from "vitest";
import { addAbortController } from "../../src/tooling/kaios/abort-controller.js";
import { manifestsOf } from "../../src/tooling/kaios/manifests.js";
import { readOptions } from "../../src/tooling/kaios/options.js";
import { rewritePage } from "../../src/tooling/kaios/page.js";
import { checkPermissions } from "../../src/tooling/kaios/permissions.js";
import { buildForKaios, PAGE } from "../support/kaios-build.js";

function manifests(options, project = {}) {
  const app = readOptions({ name: "Tides", ...options }, project);
  checkPermissions(app);
  const all = JSON.parse(JSON.stringify(manifestsOf(app, [], [])));
  return { old: all["manifest.webapp"], features: all["manifest.webmanifest"].b2g_features, all };
}

describe("the origin", () => {
  test.each([
    ["मौसम", { name: "@acme/weather" }, "acmeweather"],
    ["मौसम", {}, expect.stringMatching(/^app[\da-f]{12}$/)],
    ["天気", { name: "2048" }, expect.stringMatching(/^app[\da-f]{12}$/)],
    ["Cached!", { name: "cached" }, expect.stringMatching(/^app[\da-f]{12}$/)],
  ])("is written for %s, of which the installer can make none", (name, project, origin) => {
    const { old, features } = manifests({ name }, project);
    expect([features.origin, old.origin]).toEqual([origin, undefined]);
  });

  test("differs between two such names, and is the same in every language", () => {
    const { all } = manifests({ name: "मौसम", locales: { fr: { name: "Météo" } } });
    expect(all["manifest.fr.webmanifest"].b2g_features.origin).toBe(
      all["manifest.webmanifest"].b2g_features.origin,
    );
    expect(manifests({ name: "मौसम" }).features.origin).not.toBe(manifests({ name: "ज्वार" }).features.origin);
  });

  test.each(["Tide table", "Météo", "मौसम 24"])("is left to the installer for %s, as it was", (name) => {
    expect(manifests({ name, id: "other" }).features).not.toHaveProperty("origin");
  });

  test("is the author's, if there is one", () => {
    expect(manifests({ origin: "tides" }).features.origin).toBe("tides");
    expect(manifests({ name: "मौसम", extra: { origin: "mine" } }).features.origin).toBe("mine");
    expect(() => manifests({ origin: "app://tides" })).toThrow("`origin`");
  });
});

describe("permissions", () => {
  test.each([
    [undefined, "web"],
    [{ geolocation: {}, alarms: {} }, "web"],
    [{ systemXHR: {} }, "privileged"],
    [{ "device-storage:music": { access: "readonly" } }, "privileged"],
  ])("%j make the type %s", (permissions, type) => {
    const { old, features } = manifests({ permissions });
    expect([old.type, features.type]).toEqual([type, type]);
  });

  test.each([
    [{ type: "web", permissions: { systemXHR: {} } }, /`type`.*"systemXHR"/],
    [{ permissions: { "device-storage:sdcard": {} } }, "no `permissions.device-storage:sdcard.access`"],
    [{ permissions: { systemXHR: { access: "readwrite" } } }, "takes none"],
    [{ permissions: { systemXhr: {} } }, 'spells it "systemXHR"'],
    [{ permissions: { sms: {} } }, "built into a phone"],
  ])("%j would be denied, and fail the build", (options, message) => {
    expect(() => manifests(options)).toThrow(message);
  });

  const using = (names) => ({
    "main.tsx": `import { ${names} } from "solid-responder/device"; console.log(${names});`,
  });

  test("come from the services that the applet imports, and from no others", async () => {
    const { files } = await buildForKaios(using("createAlarms, createOnline, useLinks, useFiles"), {
      name: "Tides",
      permissions: { alarms: { description: "For high tide" } },
      extra: { messages: ["push"] },
    });
    const { type, permissions, messages } = JSON.parse(files["manifest.webapp"]);
    expect({ type, permissions, messages }).toEqual({
      type: "privileged",
      permissions: {
        alarms: { description: "For high tide" },
        "desktop-notification": {},
        "device-storage:sdcard": { access: "readcreate" },
      },
      messages: [{ alarm: "/index.html" }, "push"],
    });
    expect(JSON.parse(files["manifest.webmanifest"]).b2g_features).toMatchObject({
      messages: ["alarm", "push"],
      serviceworker: { script_url: "/system-worker.js" },
    });
    const heard = [];
    new Function("self", files["system-worker.js"])({ addEventListener: (type) => heard.push(type) });
    expect(heard).toEqual(["install", "systemmessage", "notificationclick"]);
  });

  test("that an imported service cannot have fail the build, which names the service", async () => {
    await expect(buildForKaios(using("useFetch"), { name: "Tides", type: "web" })).rejects.toThrow(
      '"systemXHR", which useFetch() needs',
    );
  });
});

test("the page may load the system's own scripts, and none that only look like them", () => {
  const pageWith = (src) => rewritePage(`${PAGE}<script src="${src}"></script>`, ["a.js"]);
  for (const src of ["http://127.0.0.1/api/v1/shared/core.js", "http://shared.localhost/js/a.js"])
    expect(pageWith(src)).toContain(src);
  for (const src of ["http://127.0.0.1.example.com/a.js", "http://127.0.0.1@example.com/a.js"])
    expect(() => pageWith(src)).toThrow("another site");
});

test("the AbortController for Gecko 48 aborts once, with a reason", () => {
  const window = {};
  const document = { createDocumentFragment: () => new EventTarget() };
  new Function("window", "document", `(${addAbortController})()`)(window, document);
  const controller = new window.AbortController();
  const heard = [];
  controller.signal.addEventListener("abort", () => heard.push(controller.signal.reason.name));
  controller.signal.throwIfAborted();
  controller.abort();
  controller.abort("Again");
  expect([controller.signal.aborted, heard]).toEqual([true, ["AbortError"]]);
  expect(controller.signal.throwIfAborted).toThrow("aborted");
});
