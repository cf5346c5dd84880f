/** A theme's colours, in any notation that CSS knows. Hex and `rgb()` paint fastest. */
export interface ThemeColors {
  /** Behind the content of a window. */
  background: string;
  /** Dialogs and pop-up menus. */
  surface: string;
  /** The inside of a field. */
  field: string;
  /** The face of a button, and the track of a slider. */
  control: string;
  text: string;
  /** Hints and captions. */
  mutedText: string;
  disabledText: string;
  /** Focus, and whatever is switched on. */
  accent: string;
  onAccent: string;
  /** A control while its key is down. */
  pressed: string;
  /** Frames and rules. */
  divider: string;
  /** The outline of a field, and scroll bars. */
  outline: string;
  titleBar: string;
  onTitleBar: string;
  softkeyBar: string;
  onSoftkeyBar: string;
  /** Laid over what is behind a dialog, so it should be see-through. */
  backdrop: string;
  danger: string;
  warning: string;
  success: string;
}

export interface Theme {
  colors: ThemeColors;
  /** A CSS font family list. */
  fontFamily: string;
  /** Of the corners of controls, in pixels. */
  radius: number;
  /** Gives buttons, fields and dialogs an edge that is lit from the upper left. Default: none. */
  bevel?: { light: string; shadow: string };
}

/** In pixels. They follow from the screen's size and the user's wish for large text. */
export interface ThemeSizes {
  font: number;
  smallFont: number;
  titleFont: number;
  /** The unit of padding and gaps. */
  space: number;
  /** The least height of a menu item or a control. */
  row: number;
  titleBar: number;
  softkeyBar: number;
  icon: number;
  /** The theme's radius, at this size. */
  radius: number;
}

/** A theme as it applies on this screen. */
export interface AppliedTheme extends Theme {
  sizes: ThemeSizes;
  /** The screen is so small that ornament should give way. */
  compact: boolean;
}

export const FONT_FAMILY =
  '"Noto Sans", "Noto Sans Devanagari", "Noto Sans Arabic", "Noto Sans JP", "Open Sans", system-ui, sans-serif';

export const lightTheme: Theme = {
  colors: {
    background: "#ffffff",
    surface: "#ffffff",
    field: "#ffffff",
    control: "#eceff5",
    text: "#161b26",
    mutedText: "#565f71",
    disabledText: "#9aa1ae",
    accent: "#1f5fe0",
    onAccent: "#ffffff",
    pressed: "#123f9c",
    divider: "#d9dee7",
    outline: "#7f8899",
    titleBar: "#16213a",
    onTitleBar: "#ffffff",
    softkeyBar: "#eceff5",
    onSoftkeyBar: "#161b26",
    backdrop: "rgba(12, 17, 29, 0.55)",
    danger: "#c5221f",
    warning: "#a15c00",
    success: "#17753a",
  },
  fontFamily: FONT_FAMILY,
  radius: 8,
};

const REGULAR = {
  font: 16,
  smallFont: 13,
  titleFont: 17,
  space: 8,
  row: 34,
  titleBar: 36,
  softkeyBar: 30,
  icon: 20,
};
const LARGE = {
  font: 20,
  smallFont: 16,
  titleFont: 20,
  space: 8,
  row: 42,
  titleBar: 40,
  softkeyBar: 34,
  icon: 24,
};
const COMPACT = {
  font: 12,
  smallFont: 10,
  titleFont: 12,
  space: 4,
  row: 22,
  titleBar: 22,
  softkeyBar: 19,
  icon: 14,
};
const COMPACT_LARGE = {
  font: 14,
  smallFont: 12,
  titleFont: 14,
  space: 4,
  row: 26,
  titleBar: 24,
  softkeyBar: 21,
  icon: 16,
};

export function applyTheme(theme: Theme, compact: boolean, largeText: boolean): AppliedTheme {
  const sizes = compact ? (largeText ? COMPACT_LARGE : COMPACT) : largeText ? LARGE : REGULAR;
  return {
    ...theme,
    compact,
    sizes: { ...sizes, radius: compact ? Math.ceil(theme.radius / 2) : theme.radius },
  };
}

/** The colours of the upper left and lower right edges of a box, if the theme has bevels. */
export const bevelColors = ({ bevel }: Theme, raised: boolean): [string, string] | undefined =>
  bevel && (raised ? [bevel.light, bevel.shadow] : [bevel.shadow, bevel.light]);
