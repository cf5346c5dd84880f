import { batch, For, onCleanup, untrack, useContext, type JSX } from "solid-js";
import {
  createPlaceMemory,
  onDispose,
  Stack,
  useApplication,
  useResponder,
  type ResponderRef,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { createLeaving, LeavingContext } from "../../behaviours/leaving.js";
import { PageContext, type PageOwner } from "../page-context.js";
import { entryOf, type Entry } from "./entry.js";
import { NavigatorContext, type NavigatorRef, type Routes } from "./navigator-ref.js";
import { PageView } from "./page-view.js";
import { persistPages } from "./persistence.js";

export interface NavigatorProps<Table extends Routes = Routes> {
  /** An object of page components, which `push` can open by name. Default: none. */
  routes?: Table;
  /**
   * A name under which to save the stack of pages, so that it is restored at the next start. Later changes to this
   * prop are ignored. Default: nothing is saved.
   */
  persist?: string;
  /** Called once at the start, with the applet's launch arguments. If it pushes other pages than the saved ones, those are not restored. */
  onLaunch?: (args: Readonly<Record<string, string>>, navigator: NavigatorRef<Table>) => unknown;
  /** Called when a page fails and shows its error, or when the stack cannot be saved or restored. */
  onError?: (error: Error) => unknown;
  /** The first page. */
  children?: JSX.Element;
}

/** A router that keeps a stack of pages. The clear key and the back softkey go back one page. */
export function Navigator<Table extends Routes = Routes>(props: NavigatorProps<Table>): JSX.Element {
  const { guard } = useComponent("Navigator");
  const application = useApplication();
  const around = useResponder();
  const outer = useContext(PageContext);
  const persist = untrack(() => props.persist);
  const first: Entry = { page: () => <>{props.children}</>, windows: new Set() };
  const pages = new Stack([first]);
  const onError = (error: Error) => guard(() => props.onError?.(error));
  const forgetNested = (entry: Entry) => entry.nested?.forEach((forget) => forget());

  function open(method: string, target: readonly unknown[], resolve?: Entry["resolve"]): void {
    const entry = untrack(() => entryOf(method, target, props));
    const top = untrack(() => pages.peek());
    entry.resolve = resolve;
    batch(() => {
      if (method === "replace") {
        const replaced = pages.pop() as Entry;
        forgetNested(replaced);
        // Whoever waits for the old page gets the answer of the new one.
        entry.resolve = replaced.resolve;
        replaced.resolve = undefined;
      } else if (top) top.place = top.isRestored ? top.place : untrack(() => top.memory?.save());
      pages.push(entry);
      application.root.invoke({ type: "navigate", action: method === "replace" ? method : "push" });
    });
  }

  function close(entry: Entry | undefined, result?: unknown): void {
    const index = untrack(() => [...pages].indexOf(entry as Entry));
    if (index < 1) return;
    entry?.resolve?.(result);
    untrack(() => [...pages].slice(index).forEach(forgetNested));
    batch(() => {
      pages.truncate(index);
      application.root.invoke({ type: "navigate", action: "pop" });
    });
  }

  function pop(): void {
    const top = untrack(() => (pages.size > 1 ? pages.peek() : undefined));
    if (top?.leaving) top.leaving.ask(() => close(top), false);
    else close(top);
  }

  const refFor = (entry?: Entry): NavigatorRef => ({
    get depth() {
      return pages.size;
    },
    push: (...target) => open("push", target),
    pushForResult(...target) {
      let resolve: Entry["resolve"];
      const result = new Promise<never>((done) => (resolve = done as Entry["resolve"]));
      open("pushForResult", target, resolve);
      return result;
    },
    pop,
    finish: (result) => close(entry, result),
    replace: (...target) => open("replace", target),
  });

  function ownerOf(entry: Entry, index: number): PageOwner {
    return {
      back: () => (index > 0 ? pop : outer?.back()),
      adopt(window) {
        entry.windows.add(window);
        onCleanup(() => entry.windows.delete(window));
        // A covered page may open a window, as when it finishes loading, and that must stay covered.
        untrack(() => {
          for (let later = index + 1; later < pages.size; later++)
            pages.get(later)?.windows.forEach((each) => each.toFront());
        });
        outer?.adopt(window);
      },
      isOnTop: () => pages.peek() === entry && (outer?.isOnTop() ?? true),
      whenClosed(name, forget) {
        (entry.nested ??= new Map()).set(name, forget);
        outer?.whenClosed(name, forget);
      },
    };
  }

  /** Returns the layer whose focus and scroll are saved for a page. A failed page has none until a retry works. */
  function layerOf(entry: Entry, index: number): ResponderRef | undefined {
    if (entry.hasFailed) return undefined;
    const window = Array.from(entry.windows).find((each) => each.visible);
    return window ?? (index === 0 ? around : entry.layers?.()[0]);
  }

  function render(entry: Entry, index: number): JSX.Element {
    const leaving = (entry.leaving = createLeaving());
    if (persist !== undefined) entry.memory = createPlaceMemory(() => layerOf(entry, index));
    onDispose(() => entry.resolve?.(undefined));
    const owner = ownerOf(entry, index);
    return (
      <NavigatorContext.Provider value={refFor(entry)}>
        <PageContext.Provider value={owner}>
          <LeavingContext.Provider value={leaving}>
            <PageView
              entry={entry}
              isFirst={index === 0}
              isOnTop={owner.isOnTop()}
              onBack={pop}
              onError={onError}
            />
          </LeavingContext.Provider>
        </PageContext.Provider>
      </NavigatorContext.Provider>
    );
  }

  // A page that is a bare Layer takes no keys of its own, and clear would stop the applet.
  onDispose(
    application.root.registerHandler({ events: "key", keys: ["clear"], builtIn: true }, ({ repeat }) => {
      const isOurs =
        pages.size > 1 &&
        pages
          .peek()
          ?.layers?.()
          .some((layer) => layer.focused);
      if (isOurs && !repeat) pop();
      return isOurs;
    }),
  );

  guard(() => untrack(() => props.onLaunch?.(application.args, refFor())));
  if (persist !== undefined) {
    if (typeof persist !== "string" || !persist)
      throw new Error(`<Navigator> got persist={${JSON.stringify(persist)}}. Give a name, such as "main".`);
    const forget = persistPages({ name: persist, routes: () => props.routes, pages, first, onError });
    outer?.whenClosed(persist, forget);
  }
  // Without the batch, a first page that pushes as it renders would make the For run again in the middle of its run.
  return batch(() => <For each={[...pages]}>{(entry, index) => render(entry, untrack(index))}</For>);
}
