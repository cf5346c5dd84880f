/** Space on the four sides of a rectangle. Start and end follow the text direction. */
export interface Insets {
  readonly top: number;
  readonly bottom: number;
  readonly start: number;
  readonly end: number;
}

/** Pixels for all four sides, or for each. A named side wins over `horizontal` and `vertical`. */
export type Spacing = number | (Partial<Insets> & { horizontal?: number; vertical?: number });

export const NO_INSETS: Insets = { top: 0, bottom: 0, start: 0, end: 0 };

export function toInsets(spacing: Spacing = 0): Insets {
  if (typeof spacing !== "object") return { top: spacing, bottom: spacing, start: spacing, end: spacing };
  const { horizontal = 0, vertical = 0 } = spacing;
  return {
    top: spacing.top ?? vertical,
    bottom: spacing.bottom ?? vertical,
    start: spacing.start ?? horizontal,
    end: spacing.end ?? horizontal,
  };
}
