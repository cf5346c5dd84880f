import { createContext, type Accessor } from "solid-js";

/** What clear does in a window that has no `onClose`, if anything. A Navigator provides it. */
export const BackContext = createContext<Accessor<(() => void) | undefined>>();
