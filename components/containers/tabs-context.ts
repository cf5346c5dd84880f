import { createContext, type JSX } from "solid-js";
import type { ResponderRef } from "../../src/index.js";

export interface Tab {
  readonly value: string;
  readonly label: string;
  readonly hidden: boolean;
  readonly disabled: boolean;
  readonly pane: () => ResponderRef;
}

export const TabsContext = createContext<{
  add(element: JSX.Element, tab: Tab): JSX.Element;
  isChosen(tab: Tab): boolean;
  choose(tab: Tab): void;
}>();
