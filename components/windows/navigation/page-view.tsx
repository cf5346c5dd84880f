import {
  catchError,
  children,
  createMemo,
  createSignal,
  getOwner,
  onMount,
  runWithOwner,
  Show,
  Suspense,
  untrack,
  type JSX,
} from "solid-js";
import {
  AppletError,
  asLayer,
  CORE_WORDS,
  isUnderSuspense,
  Softkey,
  takesRoom,
  useWords,
} from "../../../src/index.js";
import { ErrorNotice } from "../error-notice.js";
import type { Entry } from "./entry.js";
import { PageFailure, PageWindow } from "./page-states.js";

interface PageViewProps {
  entry: Entry;
  /** The first page stands where the Navigator does, so it needs no window. */
  isFirst: boolean;
  isOnTop: boolean;
  onBack: () => void;
  onError: (error: Error) => void;
}

function Content(props: Omit<PageViewProps, "isOnTop" | "onError">): JSX.Element {
  const word = useWords(CORE_WORDS);
  const { entry, isFirst } = untrack(() => ({ ...props }));
  // A page that suspends gets its own Suspense, so that an outer one does not hide the pages beneath it.
  const isAlone = !isFirst && isUnderSuspense();
  const resolved = children(() =>
    isAlone ? <Suspense>{untrack(entry.page)}</Suspense> : untrack(entry.page),
  );
  const layers = () =>
    resolved
      .toArray()
      .map(asLayer)
      .filter((layer) => layer !== undefined);
  entry.layers = layers;
  const isEmpty = createMemo(() => !resolved.toArray().some(takesRoom));
  const needsWindow = () => !isFirst && (!isEmpty() || layers().length === 0);
  // Until it is mounted, no layer is visible.
  const [isMounted, setMounted] = createSignal(false);
  onMount(() => setMounted(true));
  const shown = () => layers().filter((layer) => layer.visible);
  return (
    <>
      <Show when={needsWindow()} fallback={resolved()}>
        <PageWindow empty={isEmpty()}>{resolved()}</PageWindow>
      </Show>
      <Show when={!isFirst && isMounted() && !needsWindow()}>
        <Show when={shown().length === 0}>
          <PageWindow empty />
        </Show>
        {/* A window has a Back key of its own, but a page may be only a dialog, a menu or a Layer. */}
        <Softkey fallback slot="back" layer={shown()[0]} hidden={shown().length !== 1} onPress={props.onBack}>
          {word("back")}
        </Softkey>
      </Show>
    </>
  );
}

/** One page, or what stands in for it while it loads and once it has failed. */
export function PageView(props: PageViewProps): JSX.Element {
  const owner = getOwner();
  const [failure, setFailure] = createSignal<Error>();
  const [notice, setNotice] = createSignal<Error>();

  function onError(error: Error): void {
    // A handler that fails leaves the page whole, and what was typed in it must stay.
    if (error instanceof AppletError && error.phase !== "update")
      return runWithOwner(owner, () => {
        throw error;
      });
    if (untrack(() => failure() ?? notice())) return;
    // What the user has entered in a form must outlast a refetch that fails.
    if (untrack(() => props.entry.leaving?.isGuarded())) setNotice(error);
    else setFailure(error);
    props.onError(error);
  }

  const shown = createMemo(() => {
    const error = failure();
    untrack(() => props.entry).hasFailed = error !== undefined;
    return untrack(() =>
      error ? (
        <PageFailure error={error} onRetry={() => setFailure()} />
      ) : (
        catchError(
          () => <Content entry={props.entry} isFirst={props.isFirst} onBack={props.onBack} />,
          onError,
        )
      ),
    );
  });
  return (
    <>
      {shown()}
      <Show when={notice()}>
        {(error) => (
          <ErrorNotice message={error().message} inFront={props.isOnTop} onClose={() => setNotice()} />
        )}
      </Show>
    </>
  );
}
