export { FrameWindow, PlainWindow, TitleWindow, type WindowProps } from "./windows.js";
export * from "./dialogs/index.js";
export * from "./form/index.js";
export * from "./navigation/index.js";
