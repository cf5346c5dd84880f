import type { JSX } from "solid-js";
import { Label, Responder, useTheme } from "../../../src/index.js";

/** The title of a dialog or a pop-up menu, over a rule. */
export function Heading(props: { title: string }): JSX.Element {
  const theme = useTheme();
  const space = () => theme().sizes.space;
  return (
    <Responder part gap={space() * 0.75} padding={{ horizontal: space() * 1.5, bottom: space() / 2 }}>
      <Label part bold lines={2} textAlign="center">
        {props.title}
      </Label>
      <Responder part height={1} background="divider" />
    </Responder>
  );
}
