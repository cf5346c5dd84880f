import { $PROXY, getOwner, onCleanup, runWithOwner, type JSX } from "solid-js";
import type { TextDirection } from "../engine/tree/props.js";
import { Responder as Box, Tier, componentOf } from "../engine/tree/responder.js";
import { setProp } from "../engine/tree/set-prop.js";
import { MOST_DEPTH, tooDeep } from "../engine/tree/states.js";
import { PropBinding, sourcesOf, type PropSource } from "./bind-props.js";
import { asElement, insertChildren } from "./children.js";
import { LocaleContext, useLocale, useOuter, useTheme } from "./contexts.js";
import { handleOf } from "./handle.js";
import { follow, provide } from "./internals.js";
import type { LabelProps, LayerProps, ResponderProps } from "./responder-props.js";

/** The base of every component: a box that lays out its children, takes keys and paints. */
export const Responder = (props: ResponderProps): JSX.Element => createBox("Responder", props);

/** Shows text, which wraps. Inside another Label it is a span, which uses only the text style, `background`, `radius`, `dir` and `hidden`. */
export const Label = (props: LabelProps): JSX.Element => createBox("Label", props);

/** An overlay that is placed relative to the screen, wherever it is in the JSX. Windows, dialogs and pop-up menus are built on it. */
export const Layer = (props: LayerProps): JSX.Element => createBox("Layer", props);

/** A prop that is read once. The innermost component that sets it wins. */
function fixed(sources: readonly PropSource[], name: string): unknown {
  for (const source of sources) if (source[name] !== undefined) return source[name];
  return undefined;
}

const directionIn = (sources: readonly PropSource[]) => ({
  get dir() {
    return sources.reduce<unknown>((dir, source) => source["dir"] ?? dir, undefined) as
      TextDirection | undefined;
  },
});

function createBox(primitive: "Responder" | "Label" | "Layer", props: object): JSX.Element {
  const sources = sourcesOf(props);
  const component = sources.reduce<string>(
    (name, source) => (source["component"] as string | undefined) ?? name,
    primitive,
  );
  const outer = useOuter(`<${component}>`);
  const isLayer = primitive === "Layer";
  const isPart = !isLayer && Boolean(fixed(sources, "part"));
  const box = new Box(outer.tree, isPart ? outer.component : component, isPart);
  box.owner = getOwner();
  box.outer = outer;
  box.depth = isLayer ? 1 : outer.depth + 1;
  // The base layer is not the author's.
  if (box.depth > MOST_DEPTH + 1) throw tooDeep(component);
  if (isLayer) box.layer = { tier: fixed(sources, "passive") ? Tier.toast : Tier.window, order: 0 };
  if (primitive === "Label") box.kind = "label";
  box.holdsSpans = primitive === "Label" || Boolean(fixed(sources, "spans"));
  box.inline = !isLayer && Boolean(fixed(sources, "inline"));
  if (isPart && fixed(sources, "scroll")) {
    const whole = componentOf(outer);
    if (!whole.scrollingPart || whole.scrollingPart.disposed) whole.scrollingPart = box;
  }

  // First of all, so that the other props can read the handle.
  for (const { ref } of sources)
    if (typeof ref === "function") (ref as (handle: unknown) => void)(handleOf(box));

  const hasDir = sources.some((source) => "dir" in source || $PROXY in source);
  const theme = useTheme();
  const locale = useLocale(hasDir ? directionIn(sources) : undefined);
  const themeName = (fixed(sources, "themeName") as string | undefined) ?? component;
  // A theme comes after the component's own props, and before its author's.
  const own = sources.reduce(
    (count, source, index) => ("component" in source || "themeName" in source ? index + 1 : count),
    0,
  );
  const binding = new PropBinding(box);
  const dispose = () => (box.disposed = true);
  follow(() => {
    // The cleanup runs before each later run too.
    box.disposed = false;
    onCleanup(dispose);
    setProp(box, "theme", theme());
    setProp(box, "rightToLeft", locale().direction === "rtl");
    if (isLayer) setProp(box, "words", locale().words);
    const themed = theme().components?.[themeName] as PropSource | undefined;
    binding.update(themed ? [...sources.slice(0, own), themed, ...sources.slice(own)] : sources);
  });

  // A proxy is a dynamic spread, which may gain children later.
  const parent = sources.find((source) => "children" in source) ?? sources.find((source) => $PROXY in source);
  if (parent) {
    const children = () => {
      if (hasDir) provide(LocaleContext, locale);
      return parent["children"];
    };
    const fill = () => insertChildren(box, children);
    box.tree.stage.nest(fill, () => box.disposed || runWithOwner(box.owner ?? null, fill));
  }
  return asElement(box);
}
