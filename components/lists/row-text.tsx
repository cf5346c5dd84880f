import { children, Show, type JSX } from "solid-js";
import { createStrictMemo, JsxNode, Label } from "../../src/index.js";

interface RowTextProps {
  /** The start of an error, which names the author's function that gave the content. */
  origin: string;
  marquee?: boolean;
  children?: JSX.Element;
}

const isText = (part: unknown) => typeof part === "string" || typeof part === "number";
const isForeign = (part: unknown) => typeof part === "object" && part !== null && !(part instanceof JsxNode);

/** Keeps bare text to one line, as a MenuItem does, and leaves any other content as it is. */
export function RowText(props: RowTextProps): JSX.Element {
  const given = children(() => props.children);
  const content = createStrictMemo(() => {
    const parts = given.toArray();
    const foreign: unknown = parts.find(isForeign);
    if (!foreign) return parts;
    const kind = Object.prototype.toString.call(foreign);
    throw new Error(`${props.origin} that returned ${kind}. Return text, a number or a component.`);
  });
  return (
    <Show when={content().every(isText)} fallback={content()}>
      <Label part lines={1} marquee={props.marquee}>
        {content()}
      </Label>
    </Show>
  );
}
