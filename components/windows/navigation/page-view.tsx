import {
  catchError,
  children,
  createMemo,
  createSignal,
  getOwner,
  runWithOwner,
  Show,
  Suspense,
  untrack,
  type JSX,
} from "solid-js";
import { AppletError, asLayer, isUnderSuspense, takesRoom } from "../../../src/index.js";
import type { Entry } from "./entry.js";
import { PageFailure, PageWindow } from "./page-states.js";

interface PageViewProps {
  entry: Entry;
  /** The first page stands where the Navigator does, so it needs no window. */
  isFirst: boolean;
  onError: (error: Error) => void;
}

function Content(props: Pick<PageViewProps, "entry" | "isFirst">): JSX.Element {
  const { entry, isFirst } = untrack(() => ({ ...props }));
  // A page that waits must not take the pages beneath it away. Without a Suspense, nothing waits.
  const isAlone = !isFirst && isUnderSuspense();
  const resolved = children(() =>
    isAlone ? <Suspense>{untrack(entry.page)}</Suspense> : untrack(entry.page),
  );
  entry.layers = () =>
    resolved
      .toArray()
      .map(asLayer)
      .filter((layer) => layer !== undefined);
  const isEmpty = createMemo(() => !resolved.toArray().some(takesRoom));
  const needsWindow = () => !isFirst && (!isEmpty() || entry.layers?.().length === 0);
  return (
    <Show when={needsWindow()} fallback={resolved()}>
      <PageWindow empty={isEmpty()}>{resolved()}</PageWindow>
    </Show>
  );
}

/** One page, or what stands in for it while it loads and once it has failed. */
export function PageView(props: PageViewProps): JSX.Element {
  const owner = getOwner();
  const [failure, setFailure] = createSignal<Error>();

  function onError(error: Error): void {
    // A handler that fails leaves the page whole, and what was typed in it must stay.
    if (error instanceof AppletError && error.phase !== "update")
      return runWithOwner(owner, () => {
        throw error;
      });
    if (untrack(failure)) return;
    setFailure(error);
    props.onError(error);
  }

  const shown = createMemo(() => {
    const error = failure();
    return untrack(() =>
      error ? (
        <PageFailure error={error} onRetry={() => setFailure()} />
      ) : (
        catchError(() => <Content entry={props.entry} isFirst={props.isFirst} />, onError)
      ),
    );
  });
  return <>{shown()}</>;
}
