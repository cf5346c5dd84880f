/** WCAG 2's contrast ratio. */
export function contrast(...colors) {
  const [low, high] = colors
    .map((color) => {
      const [red, green, blue] = color
        .match(/^#(..)(..)(..)$/)
        .slice(1)
        .map((hex) => parseInt(hex, 16) / 255)
        .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    })
    .sort((a, b) => a - b);
  return (high + 0.05) / (low + 0.05);
}

const across = (inks, grounds) => inks.flatMap((ink) => grounds.map((ground) => [ink, ground]));
export const TEXT_PAIRS = [
  ...across(
    ["text", "mutedText", "accent", "danger", "warning", "success"],
    ["background", "surface", "field"],
  ),
  ...across(["text", "mutedText", "accent"], ["control"]),
  ...across(["onAccent"], ["accent", "pressed"]),
  ["onTitleBar", "titleBar"],
  ["onSoftkeyBar", "softkeyBar"],
];
export const SHAPE_PAIRS = across(["outline"], ["background", "surface", "field"]);
