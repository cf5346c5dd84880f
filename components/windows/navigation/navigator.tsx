import {
  batch,
  children,
  createContext,
  createMemo,
  For,
  onCleanup,
  Show,
  untrack,
  useContext,
  type JSX,
} from "solid-js";
import { Stack, takesRoom, type ResponderRef } from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { PageContext, type PageOwner } from "../page-context.js";

/** Renders one window. */
export type Page = () => JSX.Element;

export interface NavigatorRef {
  /** How many pages there are, the first included. It is reactive. */
  readonly depth: number;
  /** Opens a page over the present one, which keeps its state, focus and scroll. */
  push: (page: Page) => void;
  /** Closes the top page. The first page stays. */
  pop: () => void;
  /** Puts a page in the place of the top one. */
  replace: (page: Page) => void;
}

export interface NavigatorProps {
  /** The first page. */
  children?: JSX.Element;
}

const NavigatorContext = createContext<NavigatorRef>();

interface Entry {
  readonly page: Page;
  readonly windows: Set<ResponderRef>;
}

function entryOf(method: string, page: Page): Entry {
  if (typeof page === "function") return { page, windows: new Set() };
  throw new Error(`The Navigator's ${method}() takes a function, as in ${method}(() => <Details />).`);
}

/** Anything else would open behind the page that it was pushed over. */
function LayersOnly(props: { children: JSX.Element }): JSX.Element {
  const resolved = children(() => props.children);
  const checked = createMemo(() => {
    if (!resolved.toArray().some(takesRoom)) return resolved();
    throw new Error(
      "A page that <Navigator> pushes must be a window. Put its content in a <TitleWindow> or a <PlainWindow>.",
    );
  });
  return <>{checked()}</>;
}

/** A stack of windows. Clear pops a window that has no `onClose` of its own. */
export function Navigator(props: NavigatorProps): JSX.Element {
  useComponent("Navigator");
  const pages = new Stack([entryOf("push", () => <>{props.children}</>)]);
  const navigator: NavigatorRef = {
    get depth() {
      return pages.size;
    },
    push: (page) => void pages.push(entryOf("push", page)),
    pop() {
      if (untrack(() => pages.size) > 1) pages.pop();
    },
    replace(page) {
      const entry = entryOf("replace", page);
      batch(() => {
        pages.pop();
        pages.push(entry);
      });
    },
  };
  const outer = useContext(PageContext);

  function ownerOf(entry: Entry, index: number): PageOwner {
    return {
      back: () => (index > 0 ? navigator.pop : outer?.back()),
      adopt(window) {
        entry.windows.add(window);
        onCleanup(() => entry.windows.delete(window));
        // A covered page may open a window, as when it finishes loading, and that must stay covered.
        for (const later of [...pages].slice(index + 1)) later.windows.forEach((each) => each.toFront());
        outer?.adopt(window);
      },
    };
  }

  return (
    <NavigatorContext.Provider value={navigator}>
      <For each={[...pages]}>
        {(entry, index) => (
          <PageContext.Provider value={ownerOf(entry, untrack(index))}>
            <Show when={index() > 0} fallback={<entry.page />}>
              <LayersOnly>
                <entry.page />
              </LayersOnly>
            </Show>
          </PageContext.Provider>
        )}
      </For>
    </NavigatorContext.Provider>
  );
}

export function useNavigator(): NavigatorRef {
  const navigator = useContext(NavigatorContext);
  if (!navigator)
    throw new Error("useNavigator() is outside a <Navigator>. Call it in a component that one renders.");
  return navigator;
}
