import { useLocale } from "../../src/index.js";

/** The arrows that lead on and back in the text direction in force here. */
export function useReadingArrows(): { forward: () => "left" | "right"; backward: () => "left" | "right" } {
  const locale = useLocale();
  return {
    forward: () => (locale().direction === "rtl" ? "left" : "right"),
    backward: () => (locale().direction === "rtl" ? "right" : "left"),
  };
}
