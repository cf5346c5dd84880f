import { channelsOf } from "./contrast.js";
import type { Fill } from "./props.js";
import type { Responder } from "./responder.js";
import { resolveColor } from "./style.js";

const NAME_OR_FUNCTION = /^\s*([a-z]+|#\w+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?)\(.*\))\s*$/i;

export const A_COLOR = 'a CSS colour, or the name of one of the theme\'s, such as "accent"';

export const A_FILL = `${A_COLOR}, or { gradient: [colours], angle }`;

export function isFill(responder: Responder, given: unknown): given is Fill {
  if (typeof given !== "object" || !given) return isColor(responder, given);
  const { gradient, angle = 0, ...others } = given as Record<string, unknown>;
  const isStop = (stop: unknown) =>
    Array.isArray(stop)
      ? isColor(responder, stop[0]) && stop[1] >= 0 && stop[1] <= 1
      : isColor(responder, stop);
  return (
    Object.keys(others).length === 0 &&
    Array.isArray(gradient) &&
    gradient.length > 1 &&
    gradient.every(isStop) &&
    (angle === "radial" || Number.isFinite(angle))
  );
}

/** A canvas ignores a colour that it does not know, and paints in whichever it had before. */
export function isColor({ props, tree }: Responder, given: unknown): given is string {
  if (typeof given !== "string") return false;
  const color = resolveColor(props.theme, given);
  return (
    (color[0] === "#" && channelsOf(color) !== undefined) ||
    (NAME_OR_FUNCTION.test(color) && tree.hooks.isColor(color))
  );
}
