export { FrameWindow, PlainWindow, TitleWindow, type WindowProps } from "./windows.js";
