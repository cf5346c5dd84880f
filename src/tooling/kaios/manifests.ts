import { WORKER } from "../../services/device/kaios.js";
import { iconPath } from "./icons.js";
import { shortened, type App } from "./options.js";
import { permissionsAndTypeOf } from "./permissions.js";
import type { Service } from "./services.js";

/** The author's `extra` fields, with these system messages beside any of their own. */
function withMessages({ extra = {} }: App, messages: readonly unknown[]): Record<string, unknown> {
  return messages.length > 0 ? { ...extra, messages: messages.concat(extra["messages"] ?? []) } : extra;
}

/** KaiOS 2.5's manifest, that of later versions, and one more of those for each other language, by file name. */
export function manifestsOf(
  app: App,
  iconSizes: readonly number[],
  services: readonly Service[],
): Record<string, object> {
  const { name, subtitle, description, version, developer, fullscreen } = app;
  const features = {
    version,
    subtitle,
    ...permissionsAndTypeOf(app, services),
    developer,
    fullscreen,
    cursor: false,
  };
  const messages = services.flatMap(({ message }) => message ?? []);
  const own = { name, subtitle, description };
  const translations = Object.entries(app.locales ?? {}).map(
    ([lang, listing]) =>
      [
        lang,
        {
          name: listing.name ?? name,
          subtitle: listing.subtitle ?? subtitle,
          description: listing.description ?? description,
        },
      ] as const,
  );

  const webapp = {
    name,
    description,
    launch_path: "/index.html",
    icons: Object.fromEntries(iconSizes.map((size) => [size, `/${iconPath(size)}`])),
    theme_color: app.themeColor,
    default_locale: app.lang,
    locales: { [app.lang]: own, ...Object.fromEntries(translations) },
    ...features,
    ...withMessages(
      app,
      messages.map((message) => ({ [message]: "/index.html" })),
    ),
  };

  const webmanifest = (lang: string, listing: typeof own) => ({
    id: app.id,
    name: listing.name,
    short_name: listing.name === name ? app.shortName : shortened(listing.name),
    description: listing.description,
    lang,
    start_url: "/index.html",
    display: fullscreen ? "fullscreen" : "standalone",
    orientation: "natural",
    theme_color: app.themeColor,
    background_color: app.themeColor,
    icons: iconSizes.map((size) => ({
      src: `/${iconPath(size)}`,
      type: "image/png",
      sizes: `${size}x${size}`,
    })),
    b2g_features: {
      ...features,
      origin: app.origin,
      subtitle: listing.subtitle,
      // After a reboot or an update, the system subscribes only a worker that the manifest names.
      serviceworker: messages.length > 0 ? { script_url: `/${WORKER}` } : undefined,
      // Here a click on a notification is no system message.
      ...withMessages(
        app,
        messages.filter((message) => message === "alarm"),
      ),
    },
  });

  return {
    "manifest.webapp": webapp,
    "manifest.webmanifest": webmanifest(app.lang, own),
    ...Object.fromEntries(
      translations.map(([lang, listing]) => [`manifest.${lang}.webmanifest`, webmanifest(lang, listing)]),
    ),
  };
}
