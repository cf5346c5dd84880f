import { createContext, createSignal, For, untrack, useContext, type JSX } from "solid-js";
import { useComponent } from "../behaviours/component.js";
import { BackContext } from "../windows/back-context.js";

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

function entryOf(method: string, page: Page): { page: Page } {
  if (typeof page === "function") return { page };
  throw new Error(`The Navigator's ${method}() takes a function, as in ${method}(() => <Details />).`);
}

/** A stack of windows. Clear pops a window that has no `onClose` of its own. */
export function Navigator(props: NavigatorProps): JSX.Element {
  useComponent("Navigator");
  const [entries, setEntries] = createSignal([{ page: () => <>{props.children}</> }]);
  const navigator: NavigatorRef = {
    get depth() {
      return entries().length;
    },
    push: (page) => void setEntries([...untrack(entries), entryOf("push", page)]),
    pop: () => void setEntries((all) => (all.length > 1 ? all.slice(0, -1) : all)),
    replace: (page) => void setEntries([...untrack(entries).slice(0, -1), entryOf("replace", page)]),
  };
  const outerBack = useContext(BackContext);
  return (
    <NavigatorContext.Provider value={navigator}>
      <For each={entries()}>
        {(entry, index) => (
          <BackContext.Provider value={() => (index() > 0 ? navigator.pop : outerBack?.())}>
            <entry.page />
          </BackContext.Provider>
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
