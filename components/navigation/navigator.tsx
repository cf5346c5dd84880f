import { batch, createContext, For, untrack, useContext, type JSX } from "solid-js";
import { Stack } from "../../src/index.js";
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
  const pages = new Stack([{ page: () => <>{props.children}</> }]);
  const navigator: NavigatorRef = {
    get depth() {
      return pages.size;
    },
    push: (page) => void pages.push(entryOf("push", page)),
    pop: () => void (untrack(() => pages.size) > 1 && pages.pop()),
    replace(page) {
      const entry = entryOf("replace", page);
      batch(() => {
        pages.pop();
        pages.push(entry);
      });
    },
  };
  const outerBack = useContext(BackContext);
  return (
    <NavigatorContext.Provider value={navigator}>
      <For each={[...pages]}>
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
