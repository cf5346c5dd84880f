import { posix } from "node:path";
import { markup, type Html } from "../html.js";
import { HANDSET_KEYS } from "./handset-keys.js";
import { highlight, reformatToWidth } from "./highlight.js";
import { icon } from "./icons.js";
import { hrefFrom, PLAYGROUND } from "./paths.js";

const COPY = markup`<button type="button" class="tool" data-copy>${icon("copy")}<span>Copy</span></button>`;

/** Code with a copy button. With a `name` it has a bar, which holds any other `tools` too. */
export async function codeBlock(code: string, language: string, name?: string, tools?: Html): Promise<Html> {
  const bar = name ? markup`<div class="bar"><span class="file">${name}</span>${tools}${COPY}</div>` : COPY;
  return markup`<div class="code">${bar}<pre><code>${await highlight(code.trimEnd(), language)}</code></pre></div>`;
}

export const fileBlock = (file: string, source: string): Promise<Html> =>
  codeBlock(source, posix.extname(file).slice(1), posix.basename(file));

interface Example {
  readonly name: string;
  readonly source: string;
  /** Default: `<name>.tsx`. */
  readonly file?: string;
  /** Shows it with longer lines and the whole keypad. */
  readonly large?: boolean;
  /** Shows the inspector's view of a key's route. */
  readonly routes?: boolean;
}

/** The number keys make a handset much taller, so they start hidden unless the example uses them. */
const USES_NUMBERS =
  /<(Editbox|DateField|TimeField|GridMenu)\b|accessKey|\.prompt\(|(key [!=]== |case |keys=\S*)"[\d*#]"/;
const USES_OTHER_SCRIPTS =
  /LocaleProvider|[\p{Script=Arabic}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u;

/** A place for a handset, which client/example.tsx fills, beside the example's source. `from` is the page's address. */
export async function exampleBlock(from: string, example: Example): Promise<Html> {
  const { name, source, routes, large = false, file = `${name}.tsx` } = example;
  const open = markup`<a class="tool" href="${hrefFrom(from, PLAYGROUND)}#example=${name}">${icon("play")}<span>Open in playground</span></a>`;
  const flags = [routes && " data-routes", USES_OTHER_SCRIPTS.test(source) && " data-fonts"];
  return markup`<div class="example" data-example="${name}"${flags}>
<div class="stage">
<div class="handset"><noscript>The live example needs JavaScript.</noscript></div>
${HANDSET_KEYS}
<div class="stage-tools">
<button type="button" class="tool" data-numbers aria-pressed="${String(large || USES_NUMBERS.test(source))}">${icon("keypad")}<span>Number keys</span></button>
<button type="button" class="tool" data-restart>${icon("restart")}<span>Restart</span></button>
</div>
</div>
${await codeBlock(await reformatToWidth(source, large || routes ? 110 : 70), "tsx", file, open)}
</div>`;
}
