import { frontLayer } from "../tree/layer-order.js";
import { childrenOf, type Responder } from "../tree/responder.js";
import { restyle, setPressed } from "../tree/style.js";
import type { Tree } from "../tree/tree.js";
import { remember, rememberedTarget } from "./memory.js";

export interface FocusChange {
  /** From the innermost out. */
  readonly blurred: Responder[];
  /** From the outermost in. */
  readonly focused: Responder[];
  /** The targets of `focus()` and `autofocus`, which are to be scrolled into view. */
  readonly requested: Responder[];
}

/** The responders that are focused: the root, the front layer, and on down to one that holds focus. */
export class FocusPath {
  /** From the root down. It ends at the layer when that has nothing to focus. */
  path: readonly Responder[] = [];
  private requests: Responder[] = [];
  /** What had focus when it was taken out of the tree alive, as Suspense does, and the siblings that it had. */
  private displaced: { parent: Responder; child: Responder; siblings: Responder["placed"] } | undefined;

  constructor(private readonly tree: Tree) {}

  /** Asks for focus. Further moves start from there at once, and the commit tries again in case this update shows or enables it. */
  request(responder: Responder): void {
    this.stay();
    rememberTarget(responder);
    this.requests.push(responder);
    this.tree.focusIsStale = true;
    this.tree.onChange();
  }

  /** The user has acted where focus is now, so it must not go back to where it was. */
  stay(): void {
    this.displaced = undefined;
  }

  private followDisplaced(): void {
    const { path, displaced } = this;
    if (displaced && (displaced.child.attached || displaced.child.disposed)) {
      const { parent, child, siblings } = displaced;
      this.displaced = undefined;
      parent.focusedChild = child;
      parent.formerChildren = child.parent === parent ? undefined : siblings;
      remember(parent);
      return;
    }
    // A link gets another parent when its text moves into a paragraph, or out of one.
    const last = path[path.length - 1];
    if (last?.attached && last.parent !== path[path.length - 2]) remember(last);
    const index = path.findIndex((responder) => !responder.attached);
    const [parent, child] = [path[index - 1], path[index]];
    if (parent && child && !child.layer && !child.disposed)
      this.displaced ??= { parent, child, siblings: parent.formerChildren ?? [] };
  }

  resolve(): FocusChange | undefined {
    const { tree } = this;
    if (!tree.focusIsStale) return undefined;
    tree.focusIsStale = false;
    this.followDisplaced();
    // The last request wins, but the first autofocus.
    const candidates = tree.autofocused.reverse().concat(this.requests);
    tree.autofocused = [];
    this.requests = [];
    const requested = candidates.map(rememberTarget).filter((target) => target !== undefined);

    const layer = frontLayer(tree);
    const path: Responder[] = [];
    for (let node: Responder | undefined = rememberTarget(layer) ?? layer; node; node = node.parent)
      path.unshift(node);
    const blurred = this.path.filter((responder) => path.indexOf(responder) < 0).reverse();
    const focused = path.filter((responder) => !responder.focused);
    for (const responder of blurred) responder.focused = false;
    for (const responder of focused) responder.focused = true;
    if (blurred.length + focused.length > 0) {
      const targets = [tree.focusTarget, path[path.length - 1]];
      setPressed(tree, false);
      this.path = path;
      tree.focusTarget = targets[1];
      for (const each of new Set(targets.concat(blurred, focused)))
        if (each) restyle(each, "focusedStyle", each.props.focusable === true && targets.indexOf(each) >= 0);
    }
    return { blurred, focused, requested };
  }
}

function rememberTarget(responder: Responder): Responder | undefined {
  const target = rememberedTarget(responder);
  if (target) remember(target);
  return target;
}

/**
 * The children that the tracer order `focus` names. Where focus has nowhere to go, that is all of them,
 * so that a responder with `onKey` on a screen without controls hears its keys.
 */
export function focusedChildren(responder: Responder): Responder[] {
  if (responder === responder.tree.root) return [frontLayer(responder.tree)];
  let node = rememberedTarget(responder);
  if (!node || node === responder) return responder.props.focusable ? [] : childrenOf(responder).reverse();
  while (node.parent && node.parent !== responder) node = node.parent;
  return [node];
}
