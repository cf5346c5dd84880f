import { createContext, Show, useContext, type Accessor, type JSX } from "solid-js";
import { CORE_WORDS, Label, Responder, useWords, type CommonProps } from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { splitContentProps } from "../../behaviours/content-props.js";
import { createControlled, type ValueProps } from "../../behaviours/controlled.js";
import { createField, type FieldProps } from "../../behaviours/field.js";
import { DISABLED } from "../../behaviours/looks.js";
import { captionOf, FieldError } from "../field.js";
import { RING } from "./marks.js";
import { createToggleRow, type ToggleRowProps } from "./toggle-row.js";

interface Choice {
  value(): unknown;
  change(value: unknown): void;
}

const ChoiceContext = /* @__PURE__ */ createContext<Choice>();

export interface RadioGroupProps<Value = string>
  extends CommonProps, ValueProps<Value>, FieldProps<Value | undefined> {
  /** The caption, shown above the buttons. It is also the accessible name. Default: none. */
  label?: string;
  /** Hides the caption above the buttons. Screen readers and tests still get `label`. Default: false. */
  hideLabel?: boolean;
  /** The RadioButtons. */
  children?: JSX.Element;
}

/** A group of radio buttons. The arrows move focus, and select chooses the focused button. */
export function RadioGroup<Value = string>(props: RadioGroupProps<Value>): JSX.Element {
  const { theme } = useComponent("RadioGroup");
  const [content, frame] = splitContentProps(props);
  const state = createControlled(props, undefined) as [
    Accessor<Value | undefined>,
    (value: Value | undefined) => void,
  ];
  const field = createField(props, { state, isEmpty: () => state[0]() === undefined });
  const choice: Choice = { value: state[0], change: field.change };
  return (
    <Responder
      component="RadioGroup"
      role="radiogroup"
      aria={field.aria()}
      gap={2}
      rest={frame}
      ref={field.ref}
    >
      <Show when={captionOf(props)}>
        <Label
          part
          aria={{ hidden: true }}
          fontSize={theme().sizes.smallFont}
          color={field.error() ? "danger" : "mutedText"}
          disabledStyle={DISABLED}
        >
          {props.label}
        </Label>
      </Show>
      <Responder part rest={content}>
        <ChoiceContext.Provider value={choice}>{props.children}</ChoiceContext.Provider>
      </Responder>
      <FieldError text={field.error()} />
    </Responder>
  );
}

export interface RadioButtonProps<Value = string> extends ToggleRowProps {
  /** The value that the group gets when this button is selected. Objects are compared by identity. */
  value: Value;
}

/** One option of a RadioGroup. */
export function RadioButton<Value = string>(props: RadioButtonProps<Value>): JSX.Element {
  const word = useWords(CORE_WORDS);
  const group = useContext(ChoiceContext);
  if (!group) throw new Error("<RadioButton> is outside a group. Put it in a <RadioGroup>.");

  function value(): Value {
    if (props.value !== undefined) return props.value;
    throw new Error("<RadioButton> got no `value`. Give the value that choosing it gives the group.");
  }

  const isChosen = () => Object.is(group.value(), value());
  return createToggleRow(
    {
      component: "RadioButton",
      role: "radio",
      mark: RING,
      checked: isChosen,
      select: () => group.change(value()),
      selectLabel: () => (isChosen() ? "" : word("select")),
    },
    props,
  );
}
