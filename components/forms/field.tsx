import { Show, type JSX } from "solid-js";
import { Label, Responder, useTheme } from "../../src/index.js";
import { ACCENT_TEXT, DISABLED } from "../behaviours/looks.js";

export function captionOf(field: { label?: string; hideLabel?: boolean }): string | undefined {
  return field.hideLabel ? undefined : field.label;
}

interface FrameProps {
  /** Shown above the box. */
  caption?: string;
  /** Shown below the box, which turns to the colour of danger. */
  error?: string;
  /** The author's styles for the box, from `splitBoxProps`. */
  box?: object;
  /** What stands in the box, side by side. */
  children?: JSX.Element;
}

/** Goes after the author's styles for a box, since an error must show whatever colour they gave its border. */
export const errorBorder = (error: () => string | undefined): object => ({
  get borderColor() {
    return error() ? "danger" : undefined;
  },
  get focusedStyle() {
    return error() ? { borderColor: "danger" } : undefined;
  },
});

export function FieldCaption(props: { text: string | undefined; invalid: boolean }): JSX.Element {
  const theme = useTheme();
  return (
    <Show when={props.text}>
      <Label
        part
        themeName="FieldCaption"
        aria={{ hidden: true }}
        lines={2}
        fontSize={theme().sizes.smallFont}
        color={props.invalid ? "danger" : "mutedText"}
        focusedStyle={props.invalid ? undefined : ACCENT_TEXT}
        disabledStyle={DISABLED}
      >
        {props.text}
      </Label>
    </Show>
  );
}

/**
 * The error below a control. Set `inRow` in a control that is named by its text, so that the error stays out of
 * its name.
 */
export function FieldError(props: { text: string | undefined; inRow?: boolean }): JSX.Element {
  const theme = useTheme();
  return (
    <Show when={props.text}>
      <Label
        part
        themeName="FieldError"
        aria={{ hidden: props.inRow }}
        fontSize={theme().sizes.smallFont}
        color="danger"
      >
        {props.text}
      </Label>
    </Show>
  );
}

/**
 * The look of a field: a caption, a box and an error. It goes directly inside the control's own responder, whose
 * focus it shows, and which is to carry the caption as its `label` and the error as its description.
 */
export function Field(props: FrameProps): JSX.Element {
  const theme = useTheme();
  return (
    <Responder part grow gap={theme().monochrome ? 0 : 2} color="text" disabledStyle={DISABLED}>
      <FieldCaption text={props.caption} invalid={Boolean(props.error)} />
      <Responder
        part
        themeName="Field"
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
        disabledStyle={{ ...DISABLED, borderColor: props.error ? "danger" : "divider" }}
        rest={props.box && [props.box, errorBorder(() => props.error)]}
      >
        {props.children}
      </Responder>
      <FieldError text={props.error} />
    </Responder>
  );
}
