import type { Application } from "../../engine/runtime/application.js";
import { childrenOf, Tier, type Responder } from "../../engine/tree/responder.js";

const LONGEST_NAME = 60;
/** Roles whose text is their value, and so cannot name them. */
const NAMED_BY_LABEL = /^(textbox|searchbox|combobox|slider|spinbutton|scrollbar|img|listbox|grid)$/;

/** The layers that can take keys, hidden ones too, from back to front. */
export const windowsOf = ({ tree }: Application): Responder[] =>
  childrenOf(tree.root).filter((layer) => (layer.layer?.tier ?? Tier.base) <= Tier.window);

export const layersOfTier = ({ tree }: Application, tier: Tier): Responder[] =>
  childrenOf(tree.root).filter((layer) => layer.visible && layer.layer?.tier === tier);

/** A responder and all inside it, in JSX order. */
export function subtreeOf(responder: Responder, found: Responder[] = []): Responder[] {
  found.push(responder);
  for (let child = responder.firstChild; child; child = child.next) subtreeOf(child, found);
  return found;
}

export const isUsable = (responder: Responder): boolean =>
  responder.props.focusable === true && responder.visible && responder.enabled;

/** Whether it can have focus itself, which it cannot while something inside it is focusable. */
export const isControl = (responder: Responder): boolean =>
  isUsable(responder) && !subtreeOf(responder).some((inner) => inner !== responder && isUsable(inner));

function spokenText(responder: Responder): string {
  const { props, content } = responder;
  if (props.hidden || props.aria?.["hidden"]) return "";
  return (props.label || [content?.text ?? "", ...childrenOf(responder).map(spokenText)].join(" ")).trim();
}

/** What a screen reader would call it. */
export function nameOf(responder: Responder): string {
  const { label, role = "", textInput } = responder.props;
  if (!responder.layer && !textInput && !NAMED_BY_LABEL.test(role)) return spokenText(responder);
  return (label || textInput?.placeholder || "").trim();
}

/** Describes a responder in a message, as in `MenuItem "Buy milk"`. */
export function titleOf(responder: Responder): string {
  let whole = responder;
  while (whole.isPart && !whole.layer && whole.parent) whole = whole.parent;
  const name = nameOf(responder).replace(/\s+/g, " ");
  if (!name) return whole.component;
  return `${whole.component} "${name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name}"`;
}

/** The labels of the left, centre and right softkeys, or none if there is no bar. A bar under the on-screen keypad still counts. */
export const softkeyLabelsOf = ({ tree }: Application): Responder[] =>
  childrenOf(tree.root)
    .filter(({ layer, visible }) => layer?.tier === Tier.softkeys && (visible || tree.keypadHeight > 0))
    .flatMap(childrenOf);

/** While linear navigation has entered a control, the key that select would press. All characters count as one. */
export function keypadStateOf(application: Application): string {
  const keys = layersOfTier(application, Tier.keypad).flatMap((layer) => subtreeOf(layer));
  const label = keys.find(({ props }) => props.selected)?.props.label;
  return label === undefined ? "" : Array.from(label).length === 1 ? "character" : label;
}

/** Serialises everything that the tree shows, to tell whether a key has been undone exactly. */
export function fingerprintOf({ tree, focus }: Application): string {
  let print = "";
  for (const { component, props, content, visible, enabled, scrollX, scrollY, bounds, focused } of subtreeOf(
    tree.root,
  )) {
    print += `${component} ${+visible}${+enabled}${+focused} ${scrollX} ${scrollY} ${bounds.x} ${bounds.y} `;
    print += `${props.label ?? ""} ${content?.text ?? ""} ${JSON.stringify(props.background ?? "")}`;
    if (props.aria ?? props.textInput) print += JSON.stringify([props.aria, props.textInput]);
  }
  return `${print} ${focus.path.length}`;
}
