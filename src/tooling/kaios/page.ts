import { Parser } from "htmlparser2";

const SCRIPT_TYPES = /^(|module|(text|application)\/(java|ecma)script)$/i;
/** Where KaiOS 3 and later serve their own scripts, such as those for volume and KaiAds. */
const SYSTEM_SCRIPT = /^http:\/\/(127\.0\.0\.1|shared\.localhost)(:\d+)?\//i;

function refuse(what: string): never {
  throw new Error(`index.html has ${what}, which a packaged KaiOS app may not run. Move it into a module.`);
}

/** Has a built page load `scripts`, as classic ones, in place of its module. */
export function rewritePage(html: string, scripts: readonly string[]): string {
  // `data-kaios` tells the Screen its platform. A package is served with no charset.
  const tags = scripts.map((src) => `<script defer data-kaios charset="utf-8" src="/${src}"></script>`);
  const edits: { start: number; end: number; text: string }[] = [];
  let module: (typeof edits)[number] | undefined;

  const parser = new Parser({
    onopentag(name, attributes) {
      const handler = Object.keys(attributes).find((each) => each.startsWith("on"));
      if (handler) refuse(`${handler}="…" on <${name}>`);
      const [start, end] = [parser.startIndex, parser.endIndex + 1];
      // A request with CORS fails on a package's own scheme.
      if (name === "link")
        edits.push({ start, end, text: html.slice(start, end).replace(/ crossorigin(?=[ >])/, "") });
      if (name !== "script" || !SCRIPT_TYPES.test(attributes["type"] ?? "")) return;
      const { src } = attributes;
      if (src === undefined) refuse("an inline script");
      if (/^(https?:)?\/\//i.test(src) && !SYSTEM_SCRIPT.test(src))
        refuse(`a script from another site (${src})`);
      if (attributes["type"] === "module")
        edits.push((module = { start, end, text: tags.splice(0).join("\n") }));
    },
    onclosetag(name) {
      if (name === "script" && module) module.end = parser.endIndex + 1;
      module = undefined;
    },
  });
  parser.end(html);
  return edits.reduceRight(
    (page, { start, end, text }) => page.slice(0, start) + text + page.slice(end),
    html,
  );
}
