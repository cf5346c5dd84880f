import { children, Show, type JSX } from "solid-js";
import { Label } from "../../src/index.js";

const isText = (part: unknown) => typeof part === "string" || typeof part === "number";

/** Keeps bare text to one line, as a MenuItem does, and leaves any other content as it is. */
export function RowText(props: { marquee?: boolean; children?: JSX.Element }): JSX.Element {
  const content = children(() => props.children);
  return (
    <Show when={content.toArray().every(isText)} fallback={content()}>
      <Label part lines={1} marquee={props.marquee}>
        {content()}
      </Label>
    </Show>
  );
}
