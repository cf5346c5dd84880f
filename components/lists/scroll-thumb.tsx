import type { JSX } from "solid-js";
import { Responder, useTheme } from "../../src/index.js";
import type { ScrollShares } from "./arrange-rows.js";

const WIDTH = 3;
const SHORTEST = 12;

/** Shows how far a list has scrolled, as a window does. `end` is where its far side lies. */
export function ScrollThumb(props: { shares: ScrollShares; track: number; end: number }): JSX.Element {
  const theme = useTheme();
  const length = () =>
    Math.min(props.track, Math.max(SHORTEST, Math.round(props.track * props.shares.shown)));
  return (
    <Responder
      part
      x={props.end - WIDTH}
      y={(props.track - length()) * props.shares.passed}
      width={WIDTH}
      height={length()}
      background={theme().colors.outline}
    />
  );
}
