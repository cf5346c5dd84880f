import type { JSX } from "solid-js";
import { createResponderRef, Responder, useTheme } from "../../src/index.js";

/** Stands in for a list's rows. It can hold focus, so that focus is still in the list when items arrive. */
export function EmptyState(props: { children?: JSX.Element }): JSX.Element {
  const theme = useTheme();
  const [self, setSelf] = createResponderRef();
  return (
    <Responder
      ref={setSelf}
      part
      role="status"
      focusable
      grow
      scroll
      justify="center"
      gap={theme().sizes.space}
      padding={theme().sizes.space}
      radius={theme().sizes.radius}
      borderColor={theme().colors.accent}
      borderWidth={self().focused ? 1 : 0}
      textAlign="center"
      color={theme().colors.mutedText}
    >
      {props.children}
    </Responder>
  );
}
