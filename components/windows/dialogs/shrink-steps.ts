import { createComputed, createEffect, createSignal, on, type Accessor } from "solid-js";
import { useApplication, useTheme } from "../../../src/index.js";

/** Counts how many of its `steps` to save room a layer has taken. It takes the next while it is too big, and starts again when the screen, the theme or `content` changes. */
export function createShrinkSteps(
  steps: number,
  isTooBig: Accessor<boolean>,
  content: Accessor<unknown>,
): Accessor<number> {
  const application = useApplication();
  const theme = useTheme();
  const [taken, setTaken] = createSignal(0);
  createComputed(on([theme, () => application.width, () => application.height, content], () => setTaken(0)));
  createEffect(() => taken() < steps && isTooBig() && setTaken(taken() + 1));
  return taken;
}
