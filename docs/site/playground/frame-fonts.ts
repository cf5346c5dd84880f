// Stands in for the font's style sheets in the frame, which can fetch nothing. Other scripts get the system's fonts.
import regularItalic from "@fontsource/noto-sans/files/noto-sans-latin-400-italic.woff2?inline";
import regular from "@fontsource/noto-sans/files/noto-sans-latin-400-normal.woff2?inline";
import boldItalic from "@fontsource/noto-sans/files/noto-sans-latin-700-italic.woff2?inline";
import bold from "@fontsource/noto-sans/files/noto-sans-latin-700-normal.woff2?inline";

for (const [source, weight, style] of [
  [regular, "400", "normal"],
  [bold, "700", "normal"],
  [regularItalic, "400", "italic"],
  [boldItalic, "700", "italic"],
] as const) {
  document.fonts.add(new FontFace("Noto Sans", `url(${source})`, { weight, style }));
}
