// All that depends on how Solid 1 works inside, as opposed to what it documents.
import {
  batch,
  createComputed,
  createEffect,
  createRenderEffect,
  createRoot,
  createSignal,
  getOwner,
  onCleanup,
  runWithOwner,
  untrack,
  useTransition,
  type Context,
  type Owner,
} from "solid-js";
import type { Reactivity } from "../engine/runtime/host.js";
import type { Responder } from "../engine/tree/responder.js";

/** A signal, a computation or a root. The `t` fields are those of a transition. */
interface Node {
  owner?: Node | null;
  owned?: Node[] | null;
  sources?: Node[] | null;
  observers?: Node[] | null;
  value?: unknown;
  tValue?: unknown;
  tState?: number;
  /** Ours: the responder whose children this computation makes. */
  responder?: Responder;
}

const currentNode = () => getOwner() as Node | null;

/** Makes a responder the enclosing one for all that the running computation creates. A Provider would cost three more. */
export function enclose(responder: Responder): void {
  const node = currentNode();
  if (node) node.responder = responder;
}

export function enclosingResponder(): Responder | undefined {
  let node: Node | null | undefined = currentNode();
  while (node && !node.responder) node = node.owner;
  return node?.responder;
}

/** Provides a context for all that the running owner creates from now on. */
export function provide<Value>(context: Context<Value>, value: Value): void {
  const owner = getOwner();
  if (owner) owner.context = Object.assign({}, owner.context as object, { [context.id]: value });
}

/** Returns whether the calling component is inside a `<Suspense>`. */
export function isUnderSuspense(): boolean {
  const contexts = (getOwner()?.context ?? {}) as Record<symbol, object | undefined>;
  return Object.getOwnPropertySymbols(contexts).some((id) => "inFallback" in Object(contexts[id]));
}

export const solidReactivity: Reactivity = {
  // Untracked, or an effect that sends an event would come to depend on all that its handlers read.
  batch: (work) => batch(() => untrack(work)),
  isUpdating: () => getOwner() !== null,

  afterUpdate(work) {
    let done = false as boolean;
    const once = () => {
      if (done) return;
      done = true;
      work();
    };
    // Without an owner, so that no Suspense holds it back.
    createRoot((dispose) => {
      createEffect(() => {
        dispose();
        untrack(once);
      });
    }, null);
    // Solid drops the effects still queued when one throws, and holds them back in a transition.
    if (!done) void Promise.resolve().then(once);
  },
};

/**
 * Like `onCleanup`, but it waits for a transition to finish. A bare cleanup belongs to the `<Show>` around the
 * component, which runs it as soon as a transition starts, while the old content is still on the screen.
 */
export const onDispose = (cleanUp: () => void): void => createRenderEffect(() => void onCleanup(cleanUp));

/** Raises an error at the ErrorBoundary nearest to `owner`. With none, it is thrown. */
export function throwIn(owner: Owner | null, error: unknown): void {
  runWithOwner(owner, () => {
    throw error;
  });
}

/** The same, but with no boundary the error is logged. */
export function raiseIn(owner: Owner | null, error: Error): void {
  batch(() => {
    try {
      throwIn(owner, error);
    } catch {
      console.error(error);
    }
  });
}

// When a transition ends, Solid swaps its values in without telling those who began to read while it was pending.
// Keys go on meanwhile and make rows and pages, so the rest of this file finds those readers and runs them again.

const [isTransitionPending] = useTransition();
/** Our effects that have run outside the transition in this update, and for each node looked at, how much it then owned. */
let late: { effects: Set<Node>; seen: Map<Node, number> } | undefined;
let oldReads: [reader: Node, source: Node, value: unknown][] | undefined;

/** A render effect that, with what it reads and what is made beside it, does not miss the end of a transition. */
export function follow(work: () => void): void {
  createRenderEffect(() => {
    try {
      work();
    } finally {
      if (untrack(isTransitionPending)) noteLate(currentNode() as Node);
    }
  });
}

function noteLate(effect: Node): void {
  let isInTransition = false as boolean;
  createComputed(() => (isInTransition = "tState" in (currentNode() as Node)));
  if (isInTransition) return;
  const isFirst = !late;
  const { effects, seen } = (late ??= { effects: new Set(), seen: new Map<Node, number>() });
  effects.add(effect);
  seen.delete(effect);
  // Now, since this very update may end the transition, and again for what it has yet to make.
  findOldReads(effect, effects, seen);
  if (!isFirst) return;
  solidReactivity.afterUpdate(() => {
    late = undefined;
    seen.clear();
    effects.forEach((each) => findOldReads(each, effects, seen));
  });
}

function findOldReads(effect: Node, ours: Set<Node>, seen: Map<Node, number>): void {
  if (!untrack(isTransitionPending)) return;
  const reads = (oldReads ??= awaitTransition());
  function visit(node: Node): void {
    const known = seen.get(node);
    seen.set(node, node.owned?.length ?? 0);
    node.owned?.slice(known).forEach(visit);
    if (known !== undefined) return;
    // What has taken part in the transition is brought up to date by it.
    const isLate = !("tValue" in node) && (ours.has(node) || !("tState" in node));
    for (const source of node.sources ?? []) {
      if (isLate && "tValue" in source) reads.push([node, source, source.value]);
      visit(source);
    }
  }
  for (let node: Node | null | undefined = effect; node; node = node.owner?.responder ? null : node.owner)
    visit(node);
}

function awaitTransition(): NonNullable<typeof oldReads> {
  const reads: NonNullable<typeof oldReads> = [];
  createRoot((dispose) => {
    const [track, notify] = createSignal(undefined, { equals: false });
    createEffect(() => {
      track();
      if (isTransitionPending()) return;
      const signal = currentNode()?.sources?.[0] ?? {};
      dispose();
      oldReads = undefined;
      // A signal of our own stands in for those that changed, and marks just these readers as stale.
      signal.observers = reads
        .filter(([reader, source, value]) => source.value !== value && reader.sources?.includes(source))
        .map(([reader]) => reader);
      notify();
    });
  }, null);
  return reads;
}
