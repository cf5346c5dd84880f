import { createMemo, type Accessor } from "solid-js";
import type { Font } from "../engine/text/font.js";
import { fontOf } from "../engine/tree/style.js";
import { useOuter, useTheme, useComponentResponder } from "./contexts.js";
import { handleOf } from "./handle.js";
import type { CommonProps } from "./responder-props.js";
import type { ResponderRef } from "./responder-ref.js";

/** Returns the ref of the enclosing responder. */
export const useResponder = (): ResponderRef => handleOf(useComponentResponder("useResponder()"));

/**
 * Returns an accessor and a setter for a responder's ref. Pass the setter as `ref`. The accessor then works even
 * in that responder's own props and children. If you pass `props`, their `ref` is called too.
 */
export function createResponderRef(
  props: Pick<CommonProps, "ref"> = {},
): [self: () => ResponderRef, setSelf: (ref: ResponderRef) => void] {
  let captured: ResponderRef | undefined;
  const self = () => {
    if (!captured)
      throw new Error("createResponderRef: the handle was read before a responder took its setter as `ref`.");
    return captured;
  };
  const setSelf = (ref: ResponderRef) => {
    captured = ref;
    if (typeof props.ref === "function") props.ref(ref);
  };
  return [self, setSelf];
}

export interface TextMeasure {
  /** The current font. */
  readonly font: Font;
  /** Returns the width of one line of text in pixels, in the current font with any `changes`. */
  readonly width: (text: string, changes?: Partial<Font>) => number;
}

/** Measures text outside `onRender`. It gives a new value when the font changes, or a web font arrives. */
export function useTextMeasure(): Accessor<TextMeasure> {
  const outer = useOuter("useTextMeasure()");
  const theme = useTheme();
  const { application, fontEpoch } = outer.tree.stage;
  const measure = createMemo((): TextMeasure => {
    fontEpoch();
    handleOf(outer).trackFont();
    const font = fontOf(outer, theme());
    const changed = ({ family = font.family, size = font.size, bold = font.bold, italic = font.italic }) => ({
      family,
      size,
      bold,
      italic,
    });
    return {
      font,
      width: (text, changes) => application.measurer.width(text, changes ? changed(changes) : font),
    };
  });
  return measure;
}
