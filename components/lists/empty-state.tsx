import type { JSX } from "solid-js";
import { Responder, useTheme } from "../../src/index.js";

/** Stands in for a list's rows. It can hold focus, so that focus is still in the list when items arrive. */
export function EmptyState(props: { children?: JSX.Element }): JSX.Element {
  const theme = useTheme();
  return (
    <Responder
      part
      role="status"
      focusable
      grow
      scroll
      justify="center"
      gap={theme().sizes.space}
      padding={theme().sizes.space}
      radius={theme().sizes.radius}
      focusedStyle={{ borderColor: "accent", borderWidth: 1 }}
      textAlign="center"
      color="mutedText"
    >
      {props.children}
    </Responder>
  );
}
