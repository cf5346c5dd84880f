import { useLocale, type TextDirection } from "../../src/index.js";

/** The arrows that lead on and back in the text direction in force here. */
export function useReadingArrows(props: { dir?: TextDirection }): {
  forward: () => "left" | "right";
  backward: () => "left" | "right";
} {
  const locale = useLocale(props);
  return {
    forward: () => (locale().direction === "rtl" ? "left" : "right"),
    backward: () => (locale().direction === "rtl" ? "right" : "left"),
  };
}
