import { Marked } from "marked";
import { Html, markup } from "../html.js";
import { highlight } from "./highlight.js";
import { isInput, isLiteral, type Member, type Members } from "./members.js";

/** In a doc comment, `<Screen>` without backticks is still text. */
const comments = new Marked({ renderer: { html: ({ text }) => markup`${text}`.markup } });
const inline = (text: string) => new Html(comments.parseInline(text, { async: false }));

interface Links {
  /** Leads to the page of the props that every component takes. */
  readonly commonHref: () => string;
  /** Leads to a type's table, if a page has one. */
  readonly typeHref: (name: string) => string | undefined;
}

async function typeCode(type: string, { typeHref }: Links): Promise<Html> {
  // Shiki highlights a type only inside a declaration, so one is added on a first line and then cut off.
  const coloured = await highlight(`type T =\n${type}`, "ts");
  const linked = coloured.markup.replace(/<span class="tag">(\w+)<\/span>/g, (span, name: string) => {
    const href = typeHref(name);
    return href ? markup`<a href="${href}">${name}</a>`.markup : span;
  });
  return new Html(linked.slice(linked.indexOf("\n") + 1));
}

export async function propsTable(name: string, { own, common }: Members, links: Links): Promise<Html> {
  const hasDefaults = own.some((member) => member.byDefault);
  const isWritten = isInput(name, own);

  async function row(member: Member): Promise<Html> {
    const { byDefault = "" } = member;
    const value = isLiteral(byDefault) ? markup`<code>${byDefault}</code>` : inline(byDefault);
    return markup`<tr>
<th scope="row"><code>${member.name}${!isWritten && !member.required && "?"}</code>${isWritten && member.required && markup` <span class="required">required</span>`}</th>
<td><code class="type">${await typeCode(member.type, links)}</code> ${inline(member.description)}</td>
${hasDefaults && markup`<td class="default">${value}</td>`}
</tr>`;
  }

  const except = common?.except.map(
    (each, index) => markup`${index ? ", " : ", except "}<code>${each}</code>`,
  );
  const note =
    common &&
    markup`<p class="props-note">${own.length > 0 ? "It also takes" : markup`<code>${name}</code> has only`} the <a href="${links.commonHref()}">common props</a>${except}.</p>`;
  if (own.length === 0) return markup`${note}`;
  return markup`<div class="table props" id="type:${name}"><table>
<caption>${name}</caption>
<thead><tr><th scope="col">Name</th><th scope="col">Type and description</th>${hasDefaults && markup`<th scope="col">Default</th>`}</tr></thead>
<tbody>${await Promise.all(own.map(row))}</tbody>
</table></div>${note}`;
}
