import { createContext } from "solid-js";
import type { ResponderRef } from "../../src/index.js";

/** What a Navigator's page offers the windows in it. */
export interface PageOwner {
  /** What clear does in a window that has no `onClose`, if anything. */
  back(): (() => void) | undefined;
  /** Called once a window has opened, in a computation that ends with it. */
  adopt(window: ResponderRef): void;
  /** Whether no other page covers this one, in its own Navigator or in one around that. It is reactive. */
  isOnTop(): boolean;
  /** Calls `forget` when this page, or one around it, is popped or replaced. The last one for each name counts. */
  whenClosed(name: string, forget: () => void): void;
}

export const PageContext = createContext<PageOwner>();
