import { createEffect, createMemo, createSignal, Show, type Accessor, type JSX } from "solid-js";
import { createStrictMemo, Label, Responder, useWords, type ControlProps } from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { createControlled, type ValueProps } from "../behaviours/controlled.js";
import { createField, type FieldProps } from "../behaviours/field.js";
import { ACCENT_TEXT, DISABLED } from "../behaviours/looks.js";
import { splitBoxProps } from "../forms/box-props.js";
import { captionOf, Field } from "../forms/field.js";
import { CHEVRON_DOWN } from "../media/icons/glyphs.js";
import { Icon } from "../media/icons/icon.js";
import { ComboboxList } from "./combobox-list.js";
import { findKeys } from "./locate.js";
import { checkAllOptions, labelOf, valueOf, type ComboboxOption } from "./options.js";
import { rawOf, trackItems } from "./source.js";
import { LIST_WORDS } from "./words.js";

export interface ComboboxProps<Value = string>
  extends ControlProps, ValueProps<Value>, FieldProps<Value | undefined> {
  /** The choices: strings, or objects with a `value` and a `label`. Default: none. */
  options: readonly ComboboxOption<Value>[] | undefined;
  /** Text to show while the value matches no option. Default: none. */
  placeholder?: string;
  /** Hides the caption above the field. Screen readers and tests still get `label`. Default: false. */
  hideLabel?: boolean;
}

/** A dropdown (select): a field that opens a list of options. */
export function Combobox<Value = string>(props: ComboboxProps<Value>): JSX.Element {
  const { theme, once, guard } = useComponent("Combobox");
  const word = useWords(LIST_WORDS);
  const state = createControlled(props, undefined) as [
    Accessor<Value | undefined>,
    (value: Value | undefined) => void,
  ];
  const [value] = state;
  const [open, setOpen] = createSignal(false);
  const options = createStrictMemo(() => checkAllOptions(props.options));
  let chosenAt = 0;
  const text = createMemo(() => {
    const wanted = rawOf(value());
    const all = trackItems(options());
    if (wanted === undefined || all.length === 0) return undefined;
    const keys = {
      count: all.length,
      keyAt: (index: number) => rawOf(valueOf(all[index] as ComboboxOption<Value>)),
    };
    const found = findKeys(keys, chosenAt, [wanted]).get(wanted);
    const chosen = found === undefined ? undefined : (options()[(chosenAt = found)] ?? all[found]);
    return chosen === undefined ? undefined : labelOf(chosen);
  });

  const field = createField(props, { state, isEmpty: () => text() === undefined || value() === "" });
  const { self, change } = field;

  // Its list is a part of it, so focus does not leave it for that.
  let hasFocus = false;
  const focusProps: Pick<ControlProps, "onFocus" | "onBlur"> = {
    onFocus(event) {
      const isBack = hasFocus;
      hasFocus = true;
      return isBack || props.onFocus?.(event);
    },
    onBlur: (event) => (hasFocus = open()) || props.onBlur?.(event),
  };

  function choose(chosen: Value): void {
    setOpen(false);
    guard(() => change(chosen));
  }

  // A layer does not inherit `disabled`, and one that was hidden should not come back open.
  createEffect(() => (self().enabled && self().visible) || setOpen(false));

  const [box, rest] = splitBoxProps(props);

  return (
    <Responder
      component="Combobox"
      role="combobox"
      aria={{
        expanded: open(),
        haspopup: "listbox",
        ...field.aria(),
        description: field.error() ?? (text() === undefined ? props.placeholder : undefined),
      }}
      focusable
      selectLabel={word("comboboxOpen")}
      rest={[rest, focusProps]}
      ref={field.ref}
      keys={{ select: once(() => setOpen(true)) }}
    >
      <Field caption={captionOf(props)} box={box} error={field.error()}>
        <Label
          part
          grow
          marquee="focused"
          aria={{ hidden: text() === undefined || undefined }}
          color={text() === undefined ? "mutedText" : undefined}
          italic={(theme().monochrome && text() === undefined) || undefined}
          disabledStyle={DISABLED}
        >
          {text() ?? props.placeholder}
        </Label>
        <Icon icon={CHEVRON_DOWN} color="mutedText" focusedStyle={ACCENT_TEXT} disabledStyle={DISABLED} />
      </Field>
      <Show when={open()}>
        <ComboboxList
          title={props.label ?? props.placeholder}
          options={options()}
          value={value()}
          onSelect={choose}
          onClose={() => setOpen(false)}
        />
      </Show>
    </Responder>
  );
}
