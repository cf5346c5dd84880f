import { reasonOf } from "../../services/errors.js";

let toSource = (frame: string) => frame;

/** For bundled code, whose stacks Node does not map. */
export function mapFramesWith(map: typeof toSource): void {
  toSource = map;
}

/** The lines of a stack that are the applet's own. */
function ownFrames(error: unknown): string[] {
  const lines = error instanceof Error ? (error.stack ?? "").split("\n") : [];
  return lines
    .map(toSource)
    .filter(
      (line) =>
        /^\s+at .*:\d+/.test(line) && !/node:|node_modules[\\/]|dist[\\/](src|components)[\\/]/.test(line),
    );
}

/** An error's message, and where in the applet it arose, if it did there. */
export function describeError(error: unknown): string {
  const origin = error instanceof Error && error.name === "AppletError" ? error.cause : error;
  return [reasonOf(error), ...ownFrames(origin)].join("\n");
}
