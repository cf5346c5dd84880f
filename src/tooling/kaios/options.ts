import { createHash } from "node:crypto";

/** What the launcher and the store show in one language. */
export interface KaiosListing {
  name?: string;
  subtitle?: string;
  description?: string;
}

export interface KaiosOptions {
  /** The app's name, of 20 characters at most. */
  name: string;
  /** For where the name does not fit, of 12 characters at most. Default: the name, cut to that. */
  shortName?: string;
  /** The `id` in manifest.webmanifest. Default: package.json's name, in letters and digits. */
  id?: string;
  /** The host name under which KaiOS 3 and later keep the app's data. Default: the name's Latin letters and digits, or if it has none, `id`. */
  origin?: string;
  /** Whole numbers with dots between them. Default: package.json's, else "1.0.0". */
  version?: string;
  /** Default: package.json's, else the name. */
  description?: string;
  /** The store's line below the name, of 40 characters at most. Default: none. */
  subtitle?: string;
  /** Default: package.json's author, else the app's name. */
  developer?: { name: string; url?: string };
  /** Square PNG files by their size, from the project's root. 56 and 112 are needed. Default: a keypad. */
  icons?: Record<number, string>;
  /** The colour of the launcher's highlight and of the default icon, as `#rrggbb`. Default: "#1f5fe0". */
  themeColor?: string;
  /** The language of the texts above. Default: "en-US". */
  lang?: string;
  /** The name, subtitle and description in other languages, by language tag. Default: none. */
  locales?: Record<string, KaiosListing>;
  /** Default: "privileged" if a permission needs that, else "web". */
  type?: "web" | "privileged";
  /** As the manifest has them, such as `{ contacts: { access: "readonly" } }`. Those that imported services need are added. Default: none. */
  permissions?: Record<string, { description?: string; access?: string }>;
  /** Hides the status bar, which gives the applet its 26 pixels. Default: false. */
  fullscreen?: boolean;
  /** Further fields, unchecked, for manifest.webapp and for the `b2g_features` of manifest.webmanifest. Default: none. */
  extra?: Record<string, unknown>;
}

/** The options, checked and with their defaults. */
export type App = KaiosOptions &
  Required<
    Omit<KaiosOptions, "origin" | "type" | "subtitle" | "icons" | "permissions" | "locales" | "extra">
  >;

const MOST_SHORT_NAME = 12;

export const shortened = (name: string): string => Array.from(name).slice(0, MOST_SHORT_NAME).join("").trim();

type Check = (value: unknown, field: string) => void;

export function refuse(field: string, value: unknown, remedy: string): never {
  const got = value === undefined ? `no \`${field}\`` : `\`${field}\`: ${JSON.stringify(value)}`;
  throw new Error(`kaios() got ${got}. ${remedy}.`);
}

const text =
  (most = Infinity): Check =>
  (value, field) => {
    if (typeof value !== "string" || !value.trim()) refuse(field, value, "Give some text");
    const { length } = Array.from(value);
    if (length > most) refuse(field, value, `It has ${length} characters, and KaiOS takes ${most} at most`);
  };

const matching =
  (pattern: RegExp, remedy: string): Check =>
  (value, field) => {
    if (typeof value !== "string" || !pattern.test(value)) refuse(field, value, remedy);
  };

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const mapOf =
  (checkValue?: Check, checkKey?: Check): Check =>
  (value, field) => {
    if (!isObject(value)) refuse(field, value, "Give an object");
    for (const [key, each] of Object.entries(value)) {
      checkKey?.(key, field);
      checkValue?.(each, `${field}.${key}`);
    }
  };

const shape =
  (checks: Record<string, Check>, needed: string[] = []): Check =>
  (value, field) => {
    if (!isObject(value)) refuse(field, value, "Give an object");
    for (const key of new Set([...needed, ...Object.keys(value)])) {
      const name = field ? `${field}.${key}` : key;
      const check = Object.hasOwn(checks, key) ? checks[key] : undefined;
      if (!check) refuse(name, value[key], `There is no such field, only ${Object.keys(checks).join(", ")}`);
      if (value[key] !== undefined || needed.includes(key)) check(value[key], name);
    }
  };

const language = matching(/^[a-z]{2,3}(-[A-Za-z\d]{2,8})*$/, 'Give a language tag, such as "en-US"');
const LISTING = { name: text(20), subtitle: text(40), description: text() };

const CHECKS: Record<keyof KaiosOptions, Check> = {
  ...LISTING,
  shortName: text(MOST_SHORT_NAME),
  id: matching(/^[a-z\d][a-z\d-]*$/, "Give lower-case letters, digits and hyphens"),
  origin: matching(
    /^(?!cached$)[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/,
    'Give up to 63 lower-case letters, digits and hyphens, other than "cached"',
  ),
  version: matching(
    /^\d+(\.\d+){0,3}$/,
    'Give up to four whole numbers with dots between them, as in "1.2.0"',
  ),
  developer: shape({ name: text(), url: matching(/^https?:\/\/\S+$/, "Give an http or https address") }, [
    "name",
  ]),
  icons: mapOf(text(), matching(/^[1-9]\d*$/, "Name each icon by its size in pixels")),
  themeColor: matching(/^#[\da-f]{6}$/i, 'Give a colour such as "#1f5fe0"'),
  lang: language,
  locales: mapOf(shape(LISTING), language),
  type: matching(/^(web|privileged)$/, 'Give "web" or "privileged"'),
  permissions: mapOf(
    shape({
      description: text(),
      access: matching(
        /^(readonly|readwrite|readcreate|createonly)$/,
        "Give readonly, readwrite, readcreate or createonly",
      ),
    }),
  ),
  fullscreen: (value, field) => typeof value === "boolean" || refuse(field, value, "Give true or false"),
  extra: mapOf(),
};

const textOf = (value: unknown) => (typeof value === "string" && value.trim()) || undefined;

const lettersOf = (text: string) => text.replace(/[^A-Za-z\d]/g, "").toLowerCase();
const digestOf = (text: string) => `app${createHash("sha256").update(text).digest("hex").slice(0, 12)}`;

/** The installer makes an origin of the name's letters. Where it can, none is written, so that stored data stays the app's. */
function originOf(name: string, id: string): string | undefined {
  if (!["", "cached"].includes(lettersOf(name))) return undefined;
  return /^(?!cached$)[a-z][a-z\d-]{0,61}[a-z\d]$/.test(id) ? id : digestOf(id);
}

/** `project` is the app's package.json. */
export function readOptions(options: KaiosOptions, project: Record<string, unknown>): App {
  shape(CHECKS, ["name"])({ ...options }, "");
  const { name } = options;
  const lang = options.lang ?? "en-US";
  if (options.locales?.[lang])
    refuse("locales", lang, "That is the app's own `lang`, whose texts are given beside it");
  const version = options.version ?? textOf(project["version"]) ?? "1.0.0";
  CHECKS.version(version, "version (from package.json)");
  const fromProject = (textOf(project["name"]) ?? name).toLowerCase();
  const id = options.id ?? (lettersOf(fromProject) || digestOf(fromProject));
  const { author } = project;
  // npm's short form is "Name <email> (url)".
  const authorName = textOf(isObject(author) ? author["name"] : textOf(author)?.replace(/[<(].*/, ""));
  return {
    ...options,
    id,
    origin: options.origin ?? originOf(name, id),
    version,
    shortName: options.shortName ?? shortened(name),
    description: options.description ?? textOf(project["description"]) ?? name,
    developer: options.developer ?? { name: authorName ?? name },
    themeColor: options.themeColor ?? "#1f5fe0",
    lang,
    fullscreen: options.fullscreen ?? false,
  };
}
