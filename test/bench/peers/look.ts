// The default theme's measures, so that every peer draws what solid-responder draws.

export const COLORS = {
  background: "#ffffff",
  text: "#161b26",
  accent: "#1f5fe0",
  onAccent: "#ffffff",
  titleBar: "#16213a",
  softkeyBar: "#eceff5",
  thumb: "#7f8899",
  backdrop: "#0c111d8c",
};

export const FAMILY = "Noto Sans";
export const SCREEN = { x: 0, y: 0, width: 240, height: 320 };
export const TITLE_BAR = { x: 0, y: 0, width: 240, height: 36 };
export const LIST = { x: 8, y: 44, width: 224, height: 238 };
export const ROW = { width: 218, height: 34 };
export const ROWS_SHOWN = 7;
export const SOFTKEY_BAR = { x: 0, y: 290, width: 240, height: 30 };
export const DIALOG = { x: 12, y: 99, width: 216, height: 92 };
export const BUTTON = { x: 24, y: 145, width: 192, height: 34 };
export const DIALOG_SOFTKEYS = { left: "", center: "Select", right: "Close" };

export const thumbAt = (first, count) => ({
  x: 228,
  y: LIST.y + 1 + Math.round(((LIST.height - 2 - 12) * first) / (count - ROWS_SHOWN)),
  width: 3,
  height: 12,
});
