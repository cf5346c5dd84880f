import { createContext } from "solid-js";
import type { ResponderRef } from "../../src/index.js";

/** What a Navigator's page offers the windows in it. */
export interface PageOwner {
  /** What clear does in a window that has no `onClose`, if anything. */
  back(): (() => void) | undefined;
  /** Called once a window has opened, in a computation that ends with it. */
  adopt(window: ResponderRef): void;
}

export const PageContext = createContext<PageOwner>();
