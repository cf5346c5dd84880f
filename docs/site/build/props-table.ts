import { Marked } from "marked";
import { Html, markup } from "../code/html.js";
import { highlight } from "./highlight.js";
import type { Member, Members } from "./members.js";

/** In a doc comment, `<Screen>` without backticks is still text. */
const comments = new Marked({ renderer: { html: ({ text }) => markup`${text}`.markup } });
const inline = (text: string) => new Html(comments.parseInline(text, { async: false }));

const isLiteral = (text: string) => /^(true|false|null|-?[\d.]+|"[^"]*"|\[.*\])$/.test(text);

async function typeCode(type: string): Promise<Html> {
  // The grammar knows a type only after a declaration's start, which goes on a line of its own to be cut off.
  const coloured = await highlight(`type T =\n${type}`, "ts");
  return new Html(coloured.markup.slice(coloured.markup.indexOf("\n") + 1));
}

/** `commonHref` leads to the page of the props that every component takes. */
export async function propsTable(
  name: string,
  { own, common }: Members,
  commonHref: () => string,
): Promise<Html> {
  const hasDefaults = own.some((member) => member.byDefault);
  // What an author is handed, such as a ref, has nothing that is required of them.
  const isInput = /(Props|Options|Rule)$/.test(name) || hasDefaults;

  async function row(member: Member): Promise<Html> {
    const { byDefault = "" } = member;
    const value = isLiteral(byDefault) ? markup`<code>${byDefault}</code>` : inline(byDefault);
    return markup`<tr>
<th scope="row"><code>${member.name}${!isInput && !member.required && "?"}</code>${isInput && member.required && markup` <span class="required">required</span>`}</th>
<td><code class="type">${await typeCode(member.type)}</code>${inline(member.description)}</td>
${hasDefaults && markup`<td class="default">${value}</td>`}
</tr>`;
  }

  const except = common?.except.map(
    (each, index) => markup`${index ? ", " : ", except "}<code>${each}</code>`,
  );
  const note =
    common &&
    markup`<p class="props-note">${own.length > 0 ? "It also takes" : markup`<code>${name}</code> has only`} the <a href="${commonHref()}">common props</a>${except}.</p>`;
  if (own.length === 0) return markup`${note}`;
  return markup`<div class="table props"><table>
<caption>${name}</caption>
<thead><tr><th scope="col">Name</th><th scope="col">Type and description</th>${hasDefaults && markup`<th scope="col">Default</th>`}</tr></thead>
<tbody>${await Promise.all(own.map(row))}</tbody>
</table></div>${note}`;
}
