import type { Application } from "../../../engine/runtime/application.js";
import { childrenOf, Tier, type Responder } from "../../../engine/tree/responder.js";
import { isPassword } from "../responder-name.js";
import { quote } from "./literals.js";

const NAMED_BY_CONTENT =
  /^(button|cell|checkbox|gridcell|heading|link|menuitem\w*|option|radio|row|switch|tab|treeitem)$/;
const ASSERTED_STATES = ["checked", "expanded", "valuenow"];

/** A line of the test, with the applet's texts that it quotes. */
export interface Assertion {
  readonly code: string;
  readonly texts: readonly string[];
}

/** What a test could assert at one moment. */
export interface Checkpoint {
  readonly front: Responder | undefined;
  readonly focused: Responder | undefined;
  readonly layer?: Assertion;
  readonly focus?: Assertion;
  /** The focused control's text and states. */
  readonly values: readonly Assertion[];
  readonly softkeys: Assertion;
}

const isExposed = (responder: Responder) =>
  responder.visible && String(responder.props.aria?.["hidden"]) !== "true";

function roleOf({ props }: Responder): string | undefined {
  if (props.textInput) return props.textInput.kind === "password" ? undefined : (props.role ?? "textbox");
  return props.role ?? (props.label ? "group" : undefined);
}

const textOf = (responder: Responder): string =>
  responder.props.label ||
  [responder.content?.text ?? "", ...childrenOf(responder).filter(isExposed).map(textOf)].join(" ");

/** The accessible name that the mirror gives it. */
function nameOf(responder: Responder): string {
  const name = NAMED_BY_CONTENT.test(roleOf(responder) ?? "")
    ? textOf(responder)
    : (responder.props.label ?? "");
  return name.trim().replace(/\s\s+/g, " ");
}

/** The Testing Library query that finds a responder, with an index if others have the same role and name. */
function queryFor(target: Responder, front: Responder | undefined): Assertion | undefined {
  const [role, name] = [roleOf(target), nameOf(target)];
  if (!role) {
    if (!isPassword(target) || !name) return undefined;
    return { code: `applet.getByLabelText(${quote(name)}, { selector: "input" })`, texts: [name] };
  }
  const matches: Responder[] = [];
  function search(responder: Responder): void {
    const isBehind = responder.layer && responder.layer.tier <= Tier.window && responder !== front;
    if (isBehind || !isExposed(responder)) return;
    if (roleOf(responder) === role && (!name || nameOf(responder) === name)) matches.push(responder);
    childrenOf(responder).forEach(search);
  }
  search(target.tree.root);
  if (!matches.includes(target)) return undefined;
  const by = name ? `${quote(role)}, { name: ${quote(name)} }` : quote(role);
  const code =
    matches.length > 1 ? `applet.getAllByRole(${by})[${matches.indexOf(target)}]` : `applet.getByRole(${by})`;
  return { code, texts: [name] };
}

const expecting = (query: Assertion, matcher: string, ...texts: string[]): Assertion => ({
  code: `expect(${query.code}).${matcher};`,
  texts: [...query.texts, ...texts],
});

function valuesOf({ props }: Responder, query: Assertion): Assertion[] {
  const { textInput, aria } = props;
  if (textInput) return [expecting(query, `toHaveValue(${quote(textInput.text)})`, textInput.text)];
  return ASSERTED_STATES.filter((state) => aria?.[state] !== undefined).map((state) =>
    expecting(query, `toHaveAttribute("aria-${state}", ${quote(String(aria?.[state]))})`),
  );
}

export function checkpointOf({ tree, focus }: Application): Checkpoint {
  const front = focus.path[1];
  const focused = focus.path[focus.path.length - 1];
  const frontQuery = front?.props.role ? queryFor(front, front) : undefined;
  const query =
    focused && (focused.props.focusable || focused.props.role) ? queryFor(focused, front) : undefined;
  const bar = childrenOf(tree.root).find((layer) => layer.layer?.tier === Tier.softkeys);
  const labels = bar?.visible ? childrenOf(bar).map((label) => label.content?.text ?? "") : [];
  const softkeys =
    labels.length > 0
      ? `expect(applet).toHaveSoftkeys([${labels.map(quote).join(", ")}]);`
      : "expect(applet.softkeys()).toEqual([]);";
  return {
    front,
    focused,
    layer: frontQuery && expecting(frontQuery, "toBeVisible()"),
    focus: query && expecting(query, "toHaveFocus()"),
    values: focused && query ? valuesOf(focused, query) : [],
    softkeys: { code: softkeys, texts: labels },
  };
}
