export { classicTheme } from "./classic.js";
export { darkTheme } from "./dark.js";
export { highContrastTheme } from "./high-contrast.js";
