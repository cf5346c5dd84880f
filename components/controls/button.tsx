import { createSignal, Show, type JSX } from "solid-js";
import {
  createResponderRef,
  Handler,
  Label,
  Responder,
  useWords,
  CORE_WORDS,
  type CommonProps,
} from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { Icon, type IconSource } from "../icons/icon.js";

export interface ButtonProps extends CommonProps {
  /** Select was pressed on it. */
  onPress?: () => unknown;
  /** Shown before the text. A button with no text needs a `label`. Default: none. */
  icon?: IconSource;
  /** Its text. */
  children?: JSX.Element;
}

export function Button(props: ButtonProps): JSX.Element {
  const { theme, once } = useComponent("Button");
  const word = useWords(CORE_WORDS);
  const [self, setSelf] = createResponderRef(props);
  const [pressed, setPressed] = createSignal(false);
  const press = once(() => {
    setPressed(true);
    return props.onPress?.();
  });

  function colors() {
    const { accent, onAccent, control, text, disabledText, pressed: pressedColor } = theme().colors;
    if (self().focused) return { face: pressed() ? pressedColor : accent, text: onAccent };
    return { face: control, text: self().enabled ? text : disabledText };
  }

  return (
    <Responder
      component="Button"
      role="button"
      focusable
      selectLabel={word("select")}
      direction="row"
      align="center"
      justify="center"
      gap={"children" in props ? theme().sizes.space * 0.75 : 0}
      minHeight={theme().sizes.row}
      padding={{ horizontal: theme().sizes.space }}
      radius={theme().sizes.radius}
      bevel={pressed() ? "sunken" : "raised"}
      background={colors().face}
      color={colors().text}
      {...props}
      ref={setSelf}
      keys={{ select: press }}
    >
      <Handler builtIn events={["key-release", "blur"]} onEvent={() => void setPressed(false)} />
      <Show when={props.icon}>{(icon) => <Icon icon={icon()} />}</Show>
      <Label part lines={1} bold textAlign="center">
        {props.children}
      </Label>
    </Responder>
  );
}
