import { createContext } from "solid-js";

/** Brings the pane around a control into view, where one of several shows at a time. */
export const RevealContext = /* @__PURE__ */ createContext<() => void>();
