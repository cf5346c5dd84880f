// Where the user is in a layer, in a form that can be stored and still means something when the content has changed.
import { childrenOf, Tier, type Responder } from "../tree/responder.js";

/** Names a responder by its kind, a digest of its text, and how many like it come before. It holds none of the text. */
export type Landmark = [kind: string, ordinal: number, digest: number, twins: number];

export interface Place {
  readonly focus?: Landmark;
  /** What the controls with `keepPlace` gave. */
  readonly kept: [at: Landmark, saved: unknown][];
  readonly scrolled: [at: Landmark, x: number, y: number][];
}

/** The children of these come and go, so they save and restore their own place. */
const isOpaque = ({ props, windowing }: Responder) =>
  props.keepPlace !== undefined || windowing !== undefined;

/** The controls and scrollers in a layer, in JSX order. */
export function landmarksIn(responder: Responder, found: Responder[] = []): Responder[] {
  const { focusable, scroll, keepPlace } = responder.props;
  if (focusable || scroll || keepPlace) found.push(responder);
  if (isOpaque(responder)) return found;
  for (const child of childrenOf(responder))
    if ((child.layer?.tier ?? Tier.base) === Tier.base) landmarksIn(child, found);
  return found;
}

const kindOf = ({ component, props }: Responder) => component + (props.scroll ? " scroller" : "");

const textOf = (responder: Responder): string =>
  responder.props.label ??
  (responder.props.scroll || isOpaque(responder)
    ? ""
    : (responder.content?.text ?? "") + childrenOf(responder).map(textOf).join(""));

function digestOf(responder: Responder): number {
  const text = textOf(responder);
  let digest = 0;
  for (let at = 0; at < Math.min(text.length, 200); at++)
    digest = (digest * 31 + text.charCodeAt(at)) % 65521;
  return digest;
}

function landmarkOf(responder: Responder, all: readonly Responder[]): Landmark {
  const [kind, digest] = [kindOf(responder), digestOf(responder)];
  const before = all.slice(0, all.indexOf(responder)).filter((other) => kindOf(other) === kind);
  return [kind, before.length, digest, before.filter((other) => digestOf(other) === digest).length];
}

/** The responder with the same text, or else the one that stands where it stood. */
export function findLandmark(
  [kind, ordinal, digest, twins]: Landmark,
  all: readonly Responder[],
): [found: Responder | undefined, isExact: boolean] {
  const alike = all.filter((each) => kindOf(each) === kind);
  const same = alike.filter((each) => digestOf(each) === digest)[twins];
  return [same ?? alike[ordinal], same !== undefined];
}

export function placeIn(layer: Responder): Place {
  const all = landmarksIn(layer);
  // A covered layer has no focus, but remembers the way to it.
  let focused: Responder | undefined;
  for (
    let node: Responder | undefined = layer.parent ? layer : layer.tree.base;
    node;
    node = node.focusedChild
  )
    if (all.indexOf(node) >= 0) focused = node;
  const place: Place = { focus: focused && landmarkOf(focused, all), kept: [], scrolled: [] };
  for (const each of all) {
    const saved = each.props.keepPlace?.save();
    if (saved !== undefined) place.kept.push([landmarkOf(each, all), saved]);
    else if (each.scrollX + each.scrollY > 0)
      place.scrolled.push([landmarkOf(each, all), each.scrollX, each.scrollY]);
  }
  return place;
}

const isLandmark = (value: unknown) =>
  Array.isArray(value) &&
  typeof value[0] === "string" &&
  value.length === 4 &&
  value.slice(1).every(Number.isInteger);

/** Whether something that was stored has the shape of a place. */
export function isPlace(value: unknown): value is Place {
  const { focus, kept, scrolled } = (value ?? {}) as Record<string, unknown>;
  const isList = (list: unknown, holds: (entry: unknown[]) => boolean) =>
    Array.isArray(list) &&
    list.every((entry) => Array.isArray(entry) && isLandmark(entry[0]) && holds(entry));
  return (
    (focus === undefined || isLandmark(focus)) &&
    isList(kept, () => true) &&
    isList(scrolled, ([, x, y]) => Number.isFinite(x) && Number.isFinite(y))
  );
}
