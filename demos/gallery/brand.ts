import { createTheme, type Gradient } from "solid-responder";

/** White text has a contrast of 4.5:1 or more at both ends. */
const BERRY: Gradient = { gradient: ["#c2185b", "#6a2fd0"], angle: 100 };
const FOCUSED_ROW = { focusedStyle: { background: BERRY } };

/** A brand: one colour gives the whole palette, and `components` adds what is its own. */
export const berryTheme = createTheme({
  accent: "#b0207a",
  radius: 11,
  components: {
    TitleBar: { background: BERRY, color: "#ffffff" },
    Button: {
      focusedStyle: { background: BERRY, shadow: { y: 2, blur: 5, color: "rgba(140, 30, 140, 0.45)" } },
      pressedStyle: { background: "pressed", shadow: 0, offsetY: 1 },
    },
    MenuItem: FOCUSED_ROW,
    ListRow: FOCUSED_ROW,
    Checkbox: FOCUSED_ROW,
    RadioButton: FOCUSED_ROW,
    Switch: FOCUSED_ROW,
    Slider: FOCUSED_ROW,
    Dialog: { shadow: 6 },
    Toast: { background: "#3d1247", color: "#ffffff", shadow: 3 },
  },
});
