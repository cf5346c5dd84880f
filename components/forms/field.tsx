import { Show, type JSX } from "solid-js";
import { Label, Responder, useTheme } from "../../src/index.js";
import { ACCENT_TEXT, DISABLED } from "../behaviours/looks.js";

export interface FieldProps {
  /** Shown above the box. */
  caption?: string;
  /** Shown below the box, which turns to the colour of danger. */
  error?: string;
  /** What stands in the box, side by side. */
  children?: JSX.Element;
}

/**
 * The look of a field: a caption, a box and an error. It goes directly inside the control's own responder, whose
 * focus it shows, and which is to carry the caption as its `label` and the error as its description.
 */
export function Field(props: FieldProps): JSX.Element {
  const theme = useTheme();
  return (
    <Responder part grow gap={2} color="text" disabledStyle={DISABLED}>
      <Show when={props.caption}>
        <Label
          part
          aria={{ hidden: true }}
          lines={2}
          fontSize={theme().sizes.smallFont}
          color={props.error ? "danger" : "mutedText"}
          focusedStyle={props.error ? undefined : ACCENT_TEXT}
          disabledStyle={DISABLED}
        >
          {props.caption}
        </Label>
      </Show>
      <Responder
        part
        grow
        direction="row"
        align="center"
        gap={theme().sizes.space / 2}
        minHeight={theme().sizes.row}
        padding={{ horizontal: theme().sizes.space, vertical: theme().sizes.space / 2 }}
        radius={theme().sizes.radius}
        bevel="sunken"
        background="field"
        borderColor={props.error ? "danger" : "outline"}
        borderWidth={theme().bevel && !props.error ? 0 : 1}
        focusedStyle={{ borderWidth: 2, borderColor: props.error ? "danger" : "accent" }}
        disabledStyle={{ borderColor: props.error ? "danger" : "divider" }}
      >
        {props.children}
      </Responder>
      <Show when={props.error}>
        <Label part fontSize={theme().sizes.smallFont} color="danger">
          {props.error}
        </Label>
      </Show>
    </Responder>
  );
}
