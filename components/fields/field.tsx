import { Show, type JSX } from "solid-js";
import { Label, Responder, useResponder, useTheme } from "../../src/index.js";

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
  const control = useResponder();
  const colors = () => theme().colors;
  const stressed = () => (props.error ? colors().danger : control.focused ? colors().accent : undefined);
  return (
    <Responder part grow gap={2} color={control.enabled ? colors().text : colors().disabledText}>
      <Show when={props.caption}>
        <Label
          part
          aria={{ hidden: true }}
          lines={2}
          fontSize={theme().sizes.smallFont}
          color={control.enabled ? (stressed() ?? colors().mutedText) : undefined}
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
        background={colors().field}
        borderColor={stressed() ?? (control.enabled ? colors().outline : colors().divider)}
        borderWidth={control.focused ? 2 : theme().bevel && !props.error ? 0 : 1}
      >
        {props.children}
      </Responder>
      <Show when={props.error}>
        <Label part fontSize={theme().sizes.smallFont} color={colors().danger}>
          {props.error}
        </Label>
      </Show>
    </Responder>
  );
}
