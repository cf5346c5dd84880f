import type { JSX } from "solid-js";
import { createResponderRef, Responder, type CommonProps } from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";

export interface PlainPaneProps extends CommonProps {
  /** Its content. */
  children?: JSX.Element;
}

/** A container that scrolls by itself. Give it a height, a `maxHeight`, or `grow` to fill its window. */
export function PlainPane(props: PlainPaneProps): JSX.Element {
  const { theme } = useComponent("PlainPane");
  const [self, setSelf] = createResponderRef(props);
  return (
    <Responder
      component="PlainPane"
      role="group"
      scroll
      gap={theme().sizes.space}
      padding={theme().sizes.space}
      radius={theme().sizes.radius / 2}
      borderColor={self().focused ? theme().colors.accent : theme().colors.divider}
      borderWidth={1}
      {...props}
      ref={setSelf}
    />
  );
}
