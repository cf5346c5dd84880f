import { contrastOf, lightTheme, type ThemeColors } from "../../src/index.js";
import { darkTheme } from "./dark.js";
import { hexOf, nearestPassing, type Shade } from "./shades.js";

/** WCAG's least contrast for text. */
const READABLE = 4.5;
/** A brand of this chroma or more tints the greys fully. */
const VIVID = 0.12;

/** Gives a grey with a trace of the brand's hue. A grey brand leaves it grey. */
const tintOf =
  ({ chroma, hue }: Shade) =>
  (lightness: number, amount: number) =>
    hexOf({ lightness, chroma: amount * Math.min(1, chroma / VIVID), hue });

/** The shade nearest to the brand's, on the way to black (0) or white (1), that can be read on `ground`. */
function readableOn(ground: string, brand: Shade, end: 0 | 1): Shade {
  const start = end ? Math.max(brand.lightness, 0.5) : brand.lightness;
  const lightness = nearestPassing(
    start,
    end,
    (value) => contrastOf(hexOf({ ...brand, lightness: value }), ground) >= READABLE,
  );
  return { ...brand, lightness };
}

export function lightColors(brand: Shade): ThemeColors {
  const tint = tintOf(brand);
  const text = tint(0.22, 0.025);
  const control = tint(0.95, 0.011);
  const accent = readableOn(control, brand, 0);
  const isDeep = accent.lightness < 0.42;
  // The bar must differ from a focused row right below it. A bright brand shows there as it was given.
  const [titleBar, onTitleBar] =
    contrastOf(hexOf(brand), text) >= 5.5
      ? [brand.lightness > 0.95 && brand.chroma < 0.04 ? control : hexOf(brand), text]
      : isDeep
        ? [tint(0.91, 0.035), text]
        : [tint(Math.max(0.28, accent.lightness - 0.2), 0.12), "#ffffff"];
  return {
    ...lightTheme.colors,
    background: tint(0.994, 0.002),
    control,
    text,
    mutedText: tint(0.48, 0.028),
    disabledText: tint(0.71, 0.02),
    accent: hexOf(accent),
    pressed: hexOf({
      ...accent,
      lightness: isDeep ? Math.max(accent.lightness + 0.1, 0.36) : accent.lightness - 0.12,
    }),
    divider: tint(0.9, 0.016),
    outline: tint(0.62, 0.028),
    titleBar,
    onTitleBar,
    softkeyBar: control,
    onSoftkeyBar: text,
    backdrop: `${tint(0.18, 0.012)}8c`,
  };
}

export function darkColors(brand: Shade): ThemeColors {
  const tint = tintOf(brand);
  const text = tint(0.96, 0.008);
  const control = tint(0.32, 0.014);
  const surface = tint(0.26, 0.012);
  const accent = readableOn(control, brand, 1);
  return {
    ...darkTheme.colors,
    background: tint(0.18, 0.008),
    surface,
    field: tint(0.225, 0.01),
    control,
    text,
    mutedText: tint(0.77, 0.016),
    disabledText: tint(0.55, 0.016),
    accent: hexOf(accent),
    onAccent: tint(0.17, 0.04),
    pressed: hexOf({ ...accent, lightness: accent.lightness + (accent.lightness > 0.82 ? -0.12 : 0.12) }),
    divider: tint(0.35, 0.014),
    outline: tint(0.61, 0.018),
    titleBar: tint(0.27, 0.022),
    onTitleBar: text,
    softkeyBar: surface,
    onSoftkeyBar: text,
  };
}
