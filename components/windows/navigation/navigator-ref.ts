import { createContext, useContext, type Component, type JSX } from "solid-js";

/** Renders one page. */
export type Page = () => JSX.Element;

/** Pages by name. A route's parameters are its component's props. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type is the props of every component
export type Routes = Readonly<Record<string, Component<any>>>;

/** A page as a function, or a route's name and its parameters. */
export type PageTarget<Table extends Routes = Routes> =
  | [page: Page]
  | {
      [Name in keyof Table & string]: Table[Name] extends (props: infer Props) => unknown
        ? object extends Props
          ? [route: Name, params?: Props]
          : [route: Name, params: Props]
        : never;
    }[keyof Table & string];

export interface NavigatorRef<Table extends Routes = Routes> {
  /** How many pages there are, the first included. It is reactive. */
  readonly depth: number;
  /** Opens a page over the present one, which keeps its state, focus and scroll. */
  push: (...target: PageTarget<Table>) => void;
  /** The same, and resolves to what that page gives to `finish`, or to undefined if it closes in another way. */
  pushForResult: <Result = unknown>(...target: PageTarget<Table>) => Promise<Result | undefined>;
  /** Closes the top page, after asking if it holds a changed Form. The first page stays. */
  pop: () => void;
  /** Closes the page in which `useNavigator()` was called, and any over it, without asking. Once that page has gone, it does nothing. */
  finish: (result?: unknown) => void;
  /** Puts a page in the place of the top one. */
  replace: (...target: PageTarget<Table>) => void;
}

export const NavigatorContext = /* @__PURE__ */ createContext<NavigatorRef>();

/** The Navigator around a component. Write `useNavigator<typeof routes>()` to have names and parameters checked. */
export function useNavigator<Table extends Routes = Routes>(): NavigatorRef<Table> {
  const navigator = useContext(NavigatorContext);
  if (!navigator)
    throw new Error("useNavigator() is outside a <Navigator>. Call it in a component that one renders.");
  return navigator;
}
