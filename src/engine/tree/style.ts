import type { Font } from "../text/font.js";
import { channelsOf, contrastOf } from "./contrast.js";
import { invalidatePaint } from "./invalidation.js";
import type { TextDirection, Fill, Look, Props } from "./props.js";
import { isLink, type Responder } from "./responder.js";
import type { AppliedTheme } from "./theme.js";
import type { Tree } from "./tree.js";

/** The props that a state can change. */
export const LOOK_NAMES =
  "background color borderColor borderWidth radius bevel underline strikethrough shadow opacity offsetX offsetY scale".split(
    " ",
  ) as (keyof Look)[];

/** The next responder up from which text inherits. A layer starts afresh. */
const inheritsFrom = (responder: Responder) => (responder.layer ? undefined : responder.outer);

export function inherited<Name extends keyof Props>(
  responder: Responder,
  name: Name,
): Props[Name] | undefined {
  for (let node: Responder | undefined = responder; node; node = inheritsFrom(node))
    if (node.props[name] !== undefined) return node.props[name];
  return undefined;
}

export const fontOf = (responder: Responder, theme = responder.props.theme): Font => ({
  family: theme?.fontFamily ?? "",
  size: inherited(responder, "fontSize") ?? theme?.sizes.font ?? 0,
  bold: inherited(responder, "bold") ?? false,
  italic: inherited(responder, "italic") ?? false,
});

/** The `dir` that a responder's text has been given. A LocaleProvider further in may have overruled it. */
export function dirOf(responder: Responder): TextDirection | undefined {
  const dir = inherited(responder, "dir");
  return dir === (responder.props.rightToLeft ? "ltr" : "rtl") ? undefined : dir;
}

/** A control passes its focus on to all that is inside it, and a component to its parts. */
export function showsFocus(responder: Responder): boolean {
  let isPart = true;
  for (let node: Responder | undefined = responder; node; node = inheritsFrom(node)) {
    if (node.focused) return isPart || isFocusedControl(node);
    if (node.props.focusable !== undefined) return false;
    isPart &&= node.isPart;
  }
  return false;
}

const isFocusedControl = (responder: Responder) =>
  responder === responder.tree.focusTarget && responder.props.focusable === true;

function showsPress(responder: Responder): boolean {
  const { pressed, focusTarget } = responder.tree;
  return pressed !== undefined && pressed === focusTarget && showsFocus(responder);
}

/** A responder's own look in the states that it is in. Of two states the later wins: selected, focused, pressed, disabled. */
export function styleOf(responder: Responder): Look {
  const { props } = responder;
  const selected = props.selectedStyle && inherited(responder, "selected") && props.selectedStyle;
  const focused = props.focusedStyle && showsFocus(responder) && props.focusedStyle;
  const pressed = props.pressedStyle && showsPress(responder) && props.pressedStyle;
  const disabled = props.disabledStyle && !isEnabled(responder) && props.disabledStyle;
  if (!(selected || focused || pressed || disabled)) return props;
  const atRest: Record<string, unknown> = {};
  for (const name of LOOK_NAMES) atRest[name] = props[name];
  Object.assign(atRest, selected, focused, pressed, disabled);
  return atRest;
}

/** A span is never attached, so it has the state of the label that shows it. */
const isEnabled = (responder: Responder): boolean =>
  responder.attached || !responder.outer ? responder.enabled : isEnabled(responder.outer);

/** Turns the name of a theme's colour into that colour. */
export function resolveColor(theme: AppliedTheme | undefined, color: string): string {
  const named: unknown = theme?.colors[color as keyof AppliedTheme["colors"]];
  return typeof named === "string" ? named : color;
}

/** A fill's colours, with the theme's names resolved. */
export const colorsOf = (theme: AppliedTheme | undefined, fill: Fill): string[] =>
  (typeof fill === "string" ? [fill] : fill.gradient).map((stop) =>
    resolveColor(theme, typeof stop === "string" ? stop : stop[0]),
  );

/** The colours of a responder's own fill, less those that are mostly see-through. */
const backgroundsOf = ({ props, tree }: Responder, { background }: Look): string[] =>
  (background ? colorsOf(props.theme, background) : [])
    .map((color) => tree.hooks.toRgb(color))
    .filter((color) => (channelsOf(color)?.[3] ?? 1) > 0.5);

const lacksContrast = ({ tree }: Responder, color: string, backgrounds: string[]) =>
  backgrounds.some((background) => contrastOf(tree.hooks.toRgb(color), background) < 4.5);

/** Returns the colour or, if it would be hard to read on the focused control behind it, that control's text colour. */
export function readable(responder: Responder, color: string): string {
  let control: Responder | undefined = responder;
  while (control && !(control.focused && control.props.focusedStyle?.color)) control = inheritsFrom(control);
  if (!control) return color;
  for (let node: Responder | undefined = responder; node; node = inheritsFrom(node)) {
    if (node.props.background === undefined && !node.props.focusedStyle) continue;
    const style = styleOf(node);
    const backgrounds = backgroundsOf(node, style);
    if (backgrounds.length === 0) continue;
    const { theme, focusedStyle } = node.props;
    return style.color && node.focused && focusedStyle?.color && lacksContrast(node, color, backgrounds)
      ? resolveColor(theme, style.color)
      : color;
  }
  return color;
}

/** The colour of a responder's text, and the lines that go with it. */
export function inkOf(responder: Responder): { color: string; underline?: boolean; strikethrough?: boolean } {
  let color: string | undefined;
  let underline: boolean | undefined;
  let strikethrough: boolean | undefined;
  let filled: Responder | undefined;
  for (let node: Responder | undefined = responder; node; node = inheritsFrom(node)) {
    const style = styleOf(node);
    const { theme, color: atRest, focusable } = node.props;
    if (style.color && !color) {
      color = resolveColor(theme, style.color);
      // A row's colour for its focus does not suit a chip inside it, which keeps its own fill.
      if (filled && node.focused && lacksContrast(node, color, backgroundsOf(filled, styleOf(filled))))
        color = atRest && resolveColor(theme, atRest);
      // A colour that is set for this state, or that has its own background, is kept as it is.
      else if (!(style.color !== atRest || focusable || style.background) || isLink(node))
        color = readable(responder, color);
    }
    if (style.background) filled ??= node;
    underline ??= style.underline;
    strikethrough ??= style.strikethrough;
  }
  return { color: color ?? resolveColor(responder.props.theme, "text"), underline, strikethrough };
}

/** Repaints what shows a responder's focus or press: itself, its parts, and with `whole` all that is inside it. */
export function restyle(responder: Responder, name: "focusedStyle" | "pressedStyle", whole: boolean): void {
  const { props, items } = responder;
  const hasStyledSpan = responder.holdsSpans && items.some((item) => typeof item === "object");
  if (props[name] || hasStyledSpan) invalidatePaint(responder);
  if (props.marquee) responder.tree.marquees.add(responder);
  for (let child = responder.firstChild; child; child = child.next)
    if ((whole || child.isPart) && child.props.focusable === undefined) restyle(child, name, whole);
}

/** Marks the control that has focus as pressed, or ends that. */
export function setPressed(tree: Tree, isPressed: boolean): void {
  const target = tree.pressed ?? tree.focusTarget;
  if (!target || isPressed === (tree.pressed !== undefined)) return;
  tree.pressed = isPressed ? target : undefined;
  restyle(target, "pressedStyle", true);
}
